<?xml version="1.0" encoding="UTF-8"?>
<!-- Stoica et al., Figure 8: how evenly do 10,000 nodes share the keys? -->
<sweep runs="1">
  <parameter name="nodes" type="constant" constant_type="int" value="10000"/>
  <parameter name="replicas" type="constant" constant_type="int" value="1"/>
  <parameter name="ticks" type="constant" constant_type="int" value="0"/>
  <parameter name="lookupRate" type="constant" constant_type="int" value="0"/>
  <parameter name="keys" type="number" number_type="int" start="100000" end="1000000" step="100000">
    <parameter name="randomSeed" type="number" number_type="int" start="1" end="20" step="1"/>
  </parameter>
</sweep>
