<?xml version="1.0" encoding="UTF-8"?>
<!-- Callegari and Molignoni, Figures 4 to 6: the paths, fingers and incoming links of a stable ring. -->
<sweep runs="1">
  <parameter name="idBits" type="constant" constant_type="int" value="20"/>
  <parameter name="keys" type="constant" constant_type="int" value="0"/>
  <parameter name="successors" type="constant" constant_type="int" value="1"/>
  <parameter name="confirmOwner" type="constant" constant_type="boolean" value="false"/>
  <parameter name="stabilizePeriod" type="constant" constant_type="int" value="0"/>
  <parameter name="fixFingersPeriod" type="constant" constant_type="int" value="0"/>
  <parameter name="checkPredecessorPeriod" type="constant" constant_type="int" value="0"/>
  <parameter name="ticks" type="constant" constant_type="int" value="100"/>
  <parameter name="lookupRate" type="constant" constant_type="int" value="100"/>
  <parameter name="nodes" type="number" number_type="int" start="125" end="1000" step="125">
    <parameter name="randomSeed" type="number" number_type="int" start="1" end="10" step="1"/>
  </parameter>
</sweep>
