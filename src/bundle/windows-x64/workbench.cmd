@echo off
rem Opens the workbench, with its files in a folder of the user's: WACC_FOLDER, or else wacc in the home folder.
setlocal
title wacc
if not defined WACC_FOLDER set "WACC_FOLDER=%USERPROFILE%\wacc"
if not exist "%WACC_FOLDER%" mkdir "%WACC_FOLDER%"
rem Unlike cd, pushd also takes a folder on a network share.
pushd "%WACC_FOLDER%"
if not errorlevel 1 call "%~dp0wacc.cmd" serve %*
rem After a double click, the window would close before an error could be read.
if errorlevel 1 pause
