<?xml version="1.0" encoding="UTF-8"?>
<!-- Stoica et al., Figure 10: how does the path grow with a stable ring? -->
<sweep runs="1">
  <parameter name="lookup" type="constant" constant_type="String" value="iterative"/>
  <parameter name="keys" type="constant" constant_type="int" value="0"/>
  <parameter name="successors" type="constant" constant_type="int" value="1"/>
  <parameter name="confirmOwner" type="constant" constant_type="boolean" value="false"/>
  <parameter name="stabilizePeriod" type="constant" constant_type="int" value="0"/>
  <parameter name="fixFingersPeriod" type="constant" constant_type="int" value="0"/>
  <parameter name="checkPredecessorPeriod" type="constant" constant_type="int" value="0"/>
  <parameter name="ticks" type="constant" constant_type="int" value="100"/>
  <parameter name="lookupRate" type="constant" constant_type="int" value="100"/>
  <parameter name="nodes" type="list" value_type="int" values="8 16 32 64 128 256 512 1024 2048 4096 8192 16384">
    <parameter name="randomSeed" type="number" number_type="int" start="1" end="5" step="1"/>
  </parameter>
</sweep>
