; The Windows setup program. installer/windows.py defines VERSION, NUMBERS, TREE, ICON, OUTPUT,
; SIZE_KB and REMOVALS, a list that names every installed file. It touches only the user's own
; folders and registry, so it needs no administrator.
Target amd64-unicode
RequestExecutionLevel user
ManifestDPIAware true
!ifdef SMALL
  SetCompressor /SOLID lzma
!else
  SetCompressor zlib
!endif

!include LogicLib.nsh
!include MUI2.nsh
!include WinVer.nsh

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\SolarDesk"
!define FILE_TYPE "SolarDesk.Design"
!define IN_USE 5 ; the exit code while SolarDesk is open

Name "SolarDesk"
OutFile "${OUTPUT}"
BrandingText "SolarDesk ${VERSION}"
InstallDir "$LOCALAPPDATA\Programs\SolarDesk"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" InstallLocation
VIProductVersion "${NUMBERS}"
VIAddVersionKey ProductName "SolarDesk"
VIAddVersionKey FileDescription "SolarDesk setup"
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey ProductVersion "${VERSION}"
VIAddVersionKey LegalCopyright "The SolarDesk authors. MIT licence."

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_COMPONENTSPAGE_NODESC
!define MUI_FINISHPAGE_RUN "$INSTDIR\SolarDesk.exe"
!insertmacro MUI_PAGE_COMPONENTS
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(Kept)"
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Arabic

LangString Desktop ${LANG_ENGLISH} "Icon on the desktop"
LangString Desktop ${LANG_ARABIC} "أيقونة على سطح المكتب"
LangString Command ${LANG_ENGLISH} "The solardesk command"
LangString Command ${LANG_ARABIC} "الأمر solardesk"
LangString StillOpen ${LANG_ENGLISH} "SolarDesk is open. Save your design, close it, and try again."
LangString StillOpen ${LANG_ARABIC} "برنامج SolarDesk مفتوح. احفظ تصميمك وأغلقه ثم أعد المحاولة."
LangString Kept ${LANG_ENGLISH} "SolarDesk will be removed. Your designs, settings and library are kept."
LangString Kept ${LANG_ARABIC} "ستتم إزالة SolarDesk. تبقى تصاميمك وإعداداتك ومكتبتك محفوظة."
LangString Locked ${LANG_ENGLISH} "You cannot write to this folder. Choose another one."
LangString Locked ${LANG_ARABIC} "لا يمكنك الكتابة في هذا المجلد. اختر مجلدًا آخر."

; A library that is in use can't be opened for writing.
!macro WaitUntilClosed folder
  ${DoWhile} ${FileExists} "${folder}\runtime\python311.dll"
    ClearErrors
    FileOpen $0 "${folder}\runtime\python311.dll" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(StillOpen)" /SD IDCANCEL IDRETRY`
      SetErrorLevel ${IN_USE}
      Quit
    ${EndIf}
  ${Loop}
!macroend

!macro ChangePath action
  ExecWait '"$INSTDIR\runtime\pythonw.exe" -B "$INSTDIR\runtime\search_path.py" ${action} "$INSTDIR\bin"'
  SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=2000
!macroend

!macro RefreshFileTypes
  System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Function .onInit
  ${IfNot} ${AtLeastWin10}
    MessageBox MB_ICONSTOP "SolarDesk needs Windows 10 or later." /SD IDOK
    Abort
  ${EndIf}
FunctionEnd

Section "SolarDesk"
  SectionIn RO
  !insertmacro WaitUntilClosed $INSTDIR

  ; Before the old version goes, make sure that the new one has somewhere to be.
  CreateDirectory $INSTDIR
  ClearErrors
  GetTempFileName $0 $INSTDIR
  ${If} ${Errors}
    MessageBox MB_ICONSTOP "$(Locked)" /SD IDOK
    Abort "$(Locked)"
  ${EndIf}
  Delete $0

  ; Only the old version's uninstaller knows which files are its own.
  ReadRegStr $1 HKCU "${UNINSTALL_KEY}" InstallLocation
  ${If} $1 != ""
  ${AndIf} ${FileExists} "$1\Uninstall.exe"
    !insertmacro WaitUntilClosed $1
    ExecWait '"$1\Uninstall.exe" /S _?=$1'
    Delete "$1\Uninstall.exe"
    RMDir $1
  ${EndIf}

  ; The uninstaller comes first, so that a setup that was cut short can be removed too.
  SetOutPath $INSTDIR
  WriteUninstaller "$INSTDIR\Uninstall.exe"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName "SolarDesk"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayIcon "$INSTDIR\SolarDesk.exe"
  WriteRegStr HKCU "${UNINSTALL_KEY}" Publisher "The SolarDesk authors"
  WriteRegStr HKCU "${UNINSTALL_KEY}" InstallLocation $INSTDIR
  WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\Uninstall.exe"'
  WriteRegStr HKCU "${UNINSTALL_KEY}" QuietUninstallString '"$INSTDIR\Uninstall.exe" /S'
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" EstimatedSize ${SIZE_KB}
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoModify 1
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoRepair 1
  File /r "${TREE}/*"

  WriteRegStr HKCU "Software\Classes\.solardesk" "" "${FILE_TYPE}"
  WriteRegStr HKCU "Software\Classes\${FILE_TYPE}" "" "SolarDesk design"
  WriteRegStr HKCU "Software\Classes\${FILE_TYPE}\DefaultIcon" "" "$INSTDIR\SolarDesk.exe,0"
  WriteRegStr HKCU "Software\Classes\${FILE_TYPE}\shell\open\command" "" '"$INSTDIR\SolarDesk.exe" "%1"'
  !insertmacro RefreshFileTypes
  CreateShortcut "$SMPROGRAMS\SolarDesk.lnk" "$INSTDIR\SolarDesk.exe"
SectionEnd

Section "$(Desktop)"
  CreateShortcut "$DESKTOP\SolarDesk.lnk" "$INSTDIR\SolarDesk.exe"
SectionEnd

Section "$(Command)"
  !insertmacro ChangePath add
SectionEnd

Section Uninstall
  !insertmacro WaitUntilClosed $INSTDIR
  !insertmacro ChangePath remove
  Delete "$SMPROGRAMS\SolarDesk.lnk"
  Delete "$DESKTOP\SolarDesk.lnk"
  ReadRegStr $0 HKCU "Software\Classes\.solardesk" ""
  ${If} $0 == "${FILE_TYPE}"
    DeleteRegKey HKCU "Software\Classes\.solardesk"
  ${EndIf}
  DeleteRegKey HKCU "Software\Classes\${FILE_TYPE}"
  !insertmacro RefreshFileTypes

  ; By name and never with /r: whatever else the user keeps in these folders stays.
  SetOutPath $TEMP
  !include "${REMOVALS}"
  Delete "$INSTDIR\Uninstall.exe"
  RMDir $INSTDIR
  DeleteRegKey HKCU "${UNINSTALL_KEY}"
SectionEnd
