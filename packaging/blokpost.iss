; The Windows installer, for Inno Setup 6. build.py gives it the version.
; The books are in the user's own folder, so removing the program leaves them alone.

[Setup]
AppId=Blokpost
AppName=Blokpost
AppVersion={#Version}
DefaultDirName={autopf}\Blokpost
DisableProgramGroupPage=yes
PrivilegesRequiredOverridesAllowed=dialog
ArchitecturesAllowed=x64compatible
ArchitecturesInstallIn64BitMode=x64compatible
LicenseFile=..\LICENSE
OutputDir=..\dist
OutputBaseFilename=blokpost-{#Version}-setup
UninstallDisplayIcon={app}\blokpost-window.exe

[Languages]
Name: "nl"; MessagesFile: "compiler:Languages\Dutch.isl"
Name: "fr"; MessagesFile: "compiler:Languages\French.isl"
Name: "en"; MessagesFile: "compiler:Default.isl"

[InstallDelete]
Type: filesandordirs; Name: "{app}\_internal"

[Files]
Source: "..\dist\blokpost\*"; DestDir: "{app}"; Flags: recursesubdirs ignoreversion
Source: "..\docs\*"; DestDir: "{app}\docs"; Flags: recursesubdirs ignoreversion

[Icons]
Name: "{autoprograms}\Blokpost"; Filename: "{app}\blokpost-window.exe"

[Run]
Filename: "{app}\blokpost-window.exe"; Description: "{cm:LaunchProgram,Blokpost}"; Flags: nowait postinstall skipifsilent
