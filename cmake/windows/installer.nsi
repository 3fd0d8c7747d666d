; The installer. It installs for the current user alone, so it needs no administrator. `package` defines VERSION, STAGE
; and OUTPUT.
Target amd64-unicode
!include MUI2.nsh
!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Scaliger"

Name "Scaliger"
BrandingText "Scaliger ${VERSION}"
OutFile "${OUTPUT}"
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma
InstallDir "$LOCALAPPDATA\Programs\Scaliger"
; A new version goes where the old one is.
InstallDirRegKey HKCU "${UNINSTALL_KEY}" "InstallLocation"

!define MUI_ICON "../../resources/desktop/scaliger.ico"
!define MUI_UNICON "${MUI_ICON}"
!define MUI_FINISHPAGE_RUN "$INSTDIR\scaliger.exe"
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(dataIsKept)"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES

; The language is that of Windows, or else English.
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE French
LangString dataIsKept ${LANG_ENGLISH} "Scaliger will be removed. Your settings, sites, targets and alarms are kept."
LangString dataIsKept ${LANG_FRENCH} "Scaliger va être supprimé. Vos réglages, sites, cibles et alarmes sont conservés."
LangString closeFirst ${LANG_ENGLISH} "Scaliger is open. Close it, and try again."
LangString closeFirst ${LANG_FRENCH} "Scaliger est ouvert. Fermez-le, puis recommencez."

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName "Scaliger"
VIAddVersionKey /LANG=0 FileDescription "Scaliger"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright "MIT licence"

; A program that is running cannot be opened for writing.
!macro waitUntilClosed
    ${DoWhile} ${FileExists} "$INSTDIR\scaliger.exe"
        ClearErrors
        FileOpen $0 "$INSTDIR\scaliger.exe" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(closeFirst)" /SD IDCANCEL IDRETRY +2
        Abort
    ${Loop}
!macroend

Section
    !insertmacro waitUntilClosed
    SetOutPath "$INSTDIR"
    File /r "${STAGE}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    CreateShortcut "$SMPROGRAMS\Scaliger.lnk" "$INSTDIR\scaliger.exe"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayName" "Scaliger"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayVersion" "${VERSION}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayIcon" "$INSTDIR\scaliger.exe"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "Publisher" "The Scaliger project"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "InstallLocation" "$INSTDIR"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "UninstallString" '"$INSTDIR\uninstall.exe"'
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" "NoModify" 1
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" "NoRepair" 1
SectionEnd

Section Uninstall
    !insertmacro waitUntilClosed
    !include "${STAGE}/../removal.nsh"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\Scaliger.lnk"
    DeleteRegKey HKCU "${UNINSTALL_KEY}"
    DeleteRegValue HKCU "Software\Microsoft\Windows\CurrentVersion\Run" "Scaliger"
SectionEnd
