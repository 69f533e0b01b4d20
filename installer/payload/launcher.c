/* SolarDesk.exe (built with -DWINDOWED) and bin\solardesk.exe. Each runs launcher.py in its own
   process, so the taskbar and the Task Manager show SolarDesk and not Python. */
#include <stdio.h>
#include <stdlib.h>
#include <wchar.h>
#include <windows.h>

#ifdef WINDOWED
#define MODE L"window"
#define DEPTH 1
#else
#define MODE L"console"
#define DEPTH 2
#endif
#define LONGEST 32768

static int refuse(void) {
    const wchar_t *text =
        L"SolarDesk could not load its files. It needs 64-bit Windows 10 or later.\n\n"
        L"If this is the portable zip, extract all of it first. Otherwise install it again.";
#ifdef WINDOWED
    MessageBoxW(NULL, text, L"SolarDesk", MB_ICONERROR);
#else
    fwprintf(stderr, L"%ls\n", text);
#endif
    return 1;
}

static wchar_t *joined(const wchar_t *folder, const wchar_t *name) {
    wchar_t *path = calloc(wcslen(folder) + wcslen(name) + 1, sizeof(wchar_t));
    return wcscat(wcscpy(path, folder), name);
}

int wmain(int count, wchar_t **given) {
    static wchar_t top[LONGEST];
    GetModuleFileNameW(NULL, top, LONGEST);
    for (int level = 0; level < DEPTH; level++) {
        wchar_t *last = wcsrchr(top, L'\\');
        if (last == NULL) return refuse();
        *last = L'\0';
    }

    /* The C++ runtime is looked for there, and nothing beside a double-clicked design. */
    SetDllDirectoryW(joined(top, L"\\runtime"));
    HMODULE python = LoadLibraryW(joined(top, L"\\runtime\\python311.dll"));
    FARPROC entry = python ? GetProcAddress(python, "Py_Main") : NULL;
    wchar_t *script = joined(top, L"\\runtime\\launcher.py");
    if (entry == NULL || GetFileAttributesW(script) == INVALID_FILE_ATTRIBUTES) return refuse();

    wchar_t *ours[] = {given[0], L"-B", L"-Xutf8", script, MODE};
    int total = sizeof ours / sizeof *ours;
    wchar_t **arguments = calloc(total + count, sizeof *arguments);
    memcpy(arguments, ours, sizeof ours);
    for (int index = 1; index < count; index++) arguments[total++] = given[index];
    return ((int (*)(int, wchar_t **))(void (*)(void))entry)(total, arguments);
}
