@echo off
rem Builds Pursuit if its sources have changed, then starts it.
setlocal
set "ROOT=%~dp0"
set "INSTALLATION=%ROOT%platform\application\target\pursuit"
set "OPTIONS=%INSTALLATION%\etc\cli.options"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

if not exist "%OPTIONS%" goto build
powershell -NoProfile -Command "$built = (Get-Item -LiteralPath $env:OPTIONS).LastWriteTime; exit @(Get-ChildItem -LiteralPath $env:ROOT -Recurse | Where-Object { $_.LastWriteTime -gt $built -and $_.FullName -match '\\src\\(main|etc)\\|pom\.xml$' -and $_.FullName -notmatch '\\target\\' }).Count"
if not errorlevel 1 goto start

:build
echo pursuit: building, which takes a minute or two 1>&2
call mvn -B -f "%ROOT%pom.xml" -Dquick -Dmaven.test.skip=true clean verify >"%ROOT%.build.log" 2>&1
if errorlevel 1 (
  echo pursuit: the build failed; see .build.log beside this launcher 1>&2
  exit /b 1
)

:start
rem "timeout" fails when standard input is redirected.
set "TERMINAL="
timeout /t 0 >nul 2>&1 && set "TERMINAL=in,out,err"
"%JAVA%" "@%OPTIONS%" "-Dpursuit.installation=%INSTALLATION%" "-Dpursuit.terminal=%TERMINAL%" %JAVA_OPTS% -cp "%INSTALLATION%\pursuit\modules\*;%INSTALLATION%\natives\*;%INSTALLATION%\platform\lib\org-openide-util-lookup.jar;%INSTALLATION%\platform\modules\org-netbeans-libs-jna.jar" org.pursuit.cli.Pursuit %*
exit /b %errorlevel%
