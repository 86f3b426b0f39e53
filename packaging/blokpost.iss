; The Windows installer, for Inno Setup 6. build.py gives it the version.
; The books are in the user's own folder, so removing the program leaves them alone.

[Setup]
AppId=Blokpost
AppName=Blokpost
AppVersion={#Version}
DefaultDirName={autopf}\Blokpost
DisableProgramGroupPage=yes
PrivilegesRequiredOverridesAllowed=dialog
MinVersion=10.0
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

[Tasks]
Name: "firewall"; Description: "{cm:Firewall}"; Check: IsAdminInstallMode

[CustomMessages]
nl.Firewall=De andere posten door de firewall van Windows laten
fr.Firewall=Laisser passer les autres postes dans le pare-feu de Windows
en.Firewall=Let the other posts through the Windows firewall

[UninstallRun]
Filename: "{sys}\netsh.exe"; Parameters: "advfirewall firewall delete rule name=Blokpost"; Flags: runhidden; RunOnceId: "firewall"; Tasks: firewall

; By program, so that another port and discovery work too. For every profile, because Windows
; takes a router that it does not know for a public network.
[Run]
Filename: "{sys}\netsh.exe"; Parameters: "advfirewall firewall delete rule name=Blokpost"; Flags: runhidden; Tasks: firewall
Filename: "{sys}\netsh.exe"; Parameters: "advfirewall firewall add rule name=Blokpost dir=in action=allow profile=any program=""{app}\blokpost-window.exe"""; Flags: runhidden; Tasks: firewall
Filename: "{sys}\netsh.exe"; Parameters: "advfirewall firewall add rule name=Blokpost dir=in action=allow profile=any program=""{app}\blokpost.exe"""; Flags: runhidden; Tasks: firewall
Filename: "{app}\blokpost-window.exe"; Description: "{cm:LaunchProgram,Blokpost}"; Flags: nowait postinstall skipifsilent
