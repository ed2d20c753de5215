@echo off
rem Runs batch\batch_params.xml with Repast's batch runner. It takes --out DIR.
call "%~dp0chordlab.cmd" repast batch "%~dp0batch\batch_params.xml" %*
