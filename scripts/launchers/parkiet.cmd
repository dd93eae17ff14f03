@echo off
rem The parkiet command of an installed app: Electron runs the command line as plain Node.
rem Beside Parkiet.exe it would never be chosen, since Windows ignores case and prefers an exe.
setlocal
set ELECTRON_RUN_AS_NODE=1
"%~dp0..\..\Parkiet.exe" "%~dp0..\app\out\main\cli.js" %*
exit /b %ERRORLEVEL%
