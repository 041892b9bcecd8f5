@echo off
rem Runs Wendroff on the Java in JAVA_HOME, or else on the PATH. WENDROFF_JAVA_OPTS holds options for it, such as -Xmx8g.
setlocal DisableDelayedExpansion

set "java="
for %%j in (java.exe) do set "java=%%~$PATH:j"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if not defined java goto no_java
if not exist "%java%" goto no_java

rem The script wendroff, beside this one, gives the reasons for these options.
set "collector=-XX:+UseParallelGC"
set "options=- %WENDROFF_JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS%"
set "options=%options:"=%"
if not "%options:+Use=%"=="%options%" if not "%options:GC=%"=="%options%" set "collector="
set "tuning=%collector% -XX:MaxNewSize=64m -XX:InlineSmallCode=800 -XX:FreqInlineSize=100"
set "patience=-XX:Tier4InvocationThreshold=30000 -XX:Tier4MinInvocationThreshold=4000 -XX:Tier4CompileThreshold=100000"
if "%~1"=="batch" set "patience="
if "%~1"=="explore" set "patience="
set "tuning=%tuning% %patience% -XX:Tier4BackEdgeThreshold=200000"
set "product=java.math.BigInteger::multiplyToLen"
set "tuning=%tuning% -XX:CompileCommand=quiet -XX:CompileCommand=dontinline,%product%"
set "tuning=%tuning% -XX:CompileCommand=CompileThresholdScaling,%product%,0.02"
if not defined WENDROFF_JAVA_OPTS set "tuning=-XX:+IgnoreUnrecognizedVMOptions %tuning%"

"%java%" -XX:+DisplayVMOutputToStderr -XX:-UsePerfData %tuning% %WENDROFF_JAVA_OPTS% -jar "%~dp0..\lib\wendroff.jar" %*
exit /b %errorlevel%

:no_java
echo wendroff: found no Java in JAVA_HOME or, if that is not set, on the PATH; install version 17 or newer>&2
exit /b 1
