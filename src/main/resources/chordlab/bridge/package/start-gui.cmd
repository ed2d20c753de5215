@echo off
rem Opens the model in Repast's GUI. It takes NAME=VALUE and --config FILE.
call "%~dp0chordlab.cmd" repast gui %* || pause
