<?xml version="1.0" encoding="UTF-8"?>
<context id="chord">
  <projection type="continuous space" id="circle"/>
  <projection type="network" id="successors"/>
  <projection type="network" id="fingers"/>
  <projection type="network" id="groups"/>
  <projection type="network" id="ring"/>
  <projection type="network" id="tables"/>
  <projection type="network" id="lookups"/>
</context>
