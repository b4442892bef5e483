@echo off
rem Opens the page on the folder concgt-experiments in your user folder. To stop, close this window.
title concgt
if not exist "%~dp0bin\concgt.cmd" (
  echo Extract the whole zip file first, and start concgt from the extracted folder.
  pause
  exit /b 2
)
call "%~dp0bin\concgt.cmd" serve "%USERPROFILE%\concgt-experiments" %*
if "%ERRORLEVEL%"=="2" pause
