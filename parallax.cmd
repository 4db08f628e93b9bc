@echo off
rem Runs Parallax Kit from a checkout, building it first if its sources have changed.
setlocal
set "PARALLAX_ROOT=%~dp0"
set "PARALLAX_JAR=%~dp0target\parallax.jar"
if not exist "%PARALLAX_JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:PARALLAX_ROOT; $built = (Get-Item target\parallax.jar).LastWriteTime; $sources = @(Get-Item pom.xml, shaders, textures, presets) + @(Get-ChildItem src\main, shaders, textures, presets -Recurse); exit @($sources | Where-Object { $_.LastWriteTime -gt $built }).Count"
if not errorlevel 1 goto run

:build
where mvn >nul 2>nul
if errorlevel 1 (
    echo parallax: building needs Maven 3.8 and a JDK 17 or later; install them and run this again 1>&2
    exit /b 1
)
echo parallax: building, which takes a minute the first time 1>&2
rem Maven would leave in the jar a shader, texture or preset that has been removed.
rmdir /s /q "%~dp0target\classes\org\parallaxkit\bundled" 2>nul
call mvn -B -q -f "%~dp0pom.xml" -Dmaven.test.skip=true package 1>&2
if errorlevel 1 exit /b 1

:run
call "%~dp0src\dist\bin\parallax.cmd" %*
exit /b %errorlevel%
