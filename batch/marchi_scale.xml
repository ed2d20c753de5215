<?xml version="1.0" encoding="UTF-8"?>
<!-- Marchi and Vitali, Figures 2 and 3: how does the path grow with a ring under churn? -->
<sweep runs="1">
  <parameter name="keys" type="constant" constant_type="int" value="0"/>
  <parameter name="successors" type="constant" constant_type="int" value="1"/>
  <parameter name="confirmOwner" type="constant" constant_type="boolean" value="false"/>
  <parameter name="joinRate" type="constant" constant_type="double" value="0.05"/>
  <parameter name="crashRate" type="constant" constant_type="double" value="0.05"/>
  <parameter name="nodes" type="list" value_type="int" values="100 200 500 1000 2000 5000 10000">
    <parameter name="randomSeed" type="number" number_type="int" start="1" end="3" step="1"/>
  </parameter>
</sweep>
