#!/bin/sh
# Starts SolarDesk with the Python that came with it.
runtime=$(dirname "$(readlink -f "$0")")/runtime
# A system's own Qt, of another version, must not lend its plug-ins.
unset QT_PLUGIN_PATH QT_QPA_PLATFORM_PLUGIN_PATH
exec "$runtime/bin/python3.11" -B -Xutf8 "$runtime/launcher.py" @MODE@ "$@"
