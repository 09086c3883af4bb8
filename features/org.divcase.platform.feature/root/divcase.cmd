@echo off
rem Runs DivCase. DIVCASE_JAVA_OPTS holds more options for Java, such as -Xmx4g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~fj"
for /d %%f in ("%~dp0features\org.divcase.feature_*") do set "AREA=%LOCALAPPDATA%\DivCase\%%~nxf"
set RUN="%JAVA%" -Dfile.encoding=UTF-8 %DIVCASE_JAVA_OPTS%
set "OPEN="
if "%~1"=="" goto workbench

%RUN% -Djava.awt.headless=true -jar "%LAUNCHER%" -nosplash -configuration "%AREA%\cli" -data @none -application org.divcase.cli.application %*
if not %ERRORLEVEL%==64 exit /b %ERRORLEVEL%
set OPEN=-openStudy "%~2"

:workbench
%RUN% -jar "%LAUNCHER%" -nosplash -configuration "%AREA%\workbench" -data @noDefault %OPEN%
set STATUS=%ERRORLEVEL%
set OPEN=-restarted
rem Eclipse asks its launcher for a restart with 23 or 24.
if %STATUS%==23 goto workbench
if %STATUS%==24 goto workbench
exit /b %STATUS%
