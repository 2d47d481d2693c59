@echo off
rem Builds Pursuit if its sources have changed, then starts it.
setlocal
set "ROOT=%~dp0"
set "INSTALLATION=%ROOT%platform\application\target\pursuit"
set "OPTIONS=%INSTALLATION%\etc\cli.options"

if not exist "%OPTIONS%" goto build
powershell -NoProfile -Command "$built = (Get-Item -LiteralPath $env:OPTIONS).LastWriteTime; exit @(Get-ChildItem -LiteralPath $env:ROOT -Recurse | Where-Object { $_.LastWriteTime -gt $built -and $_.FullName -match '\\src\\(main|etc|bin)\\|pom\.xml$' -and $_.FullName -notmatch '\\target\\' }).Count"
if not errorlevel 1 goto start

:build
echo pursuit: building, which takes a minute or two 1>&2
call mvn -B -f "%ROOT%pom.xml" -Dquick -Dmaven.test.skip=true clean verify >"%ROOT%.build.log" 2>&1
if errorlevel 1 (
  echo pursuit: the build failed; see .build.log beside this launcher 1>&2
  exit /b 1
)

:start
call "%INSTALLATION%\bin\pursuit.cmd" %*
exit /b %errorlevel%
