<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-solardesk">
    <comment>SolarDesk design</comment>
    <comment xml:lang="ar">تصميم SolarDesk</comment>
    <sub-class-of type="application/json"/>
    <icon name="solardesk"/>
    <glob pattern="*.solardesk"/>
  </mime-type>
</mime-info>
