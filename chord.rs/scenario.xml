<?xml version="1.0" encoding="UTF-8"?>
<Scenario simphonyVersion="2.11.0">
  <repast.simphony.dataLoader.engine.ClassNameDataLoaderAction context="chord" file="repast.simphony.dataLoader.engine.ClassNameDataLoaderAction_0.xml"/>
  <repast.simphony.action.data_set context="chord" file="repast.simphony.action.data_set_1.xml"/>
  <repast.simphony.action.data_set context="chord" file="repast.simphony.action.data_set_2.xml"/>
  <repast.simphony.action.data_set context="chord" file="repast.simphony.action.data_set_11.xml"/>
  <repast.simphony.action.data_set context="chord" file="repast.simphony.action.data_set_12.xml"/>
  <repast.simphony.action.file_sink context="chord" file="repast.simphony.action.file_sink_3.xml"/>
  <repast.simphony.action.file_sink context="chord" file="repast.simphony.action.file_sink_13.xml"/>
  <repast.simphony.action.time_series_chart context="chord" file="repast.simphony.action.time_series_chart_4.xml"/>
  <repast.simphony.action.time_series_chart context="chord" file="repast.simphony.action.time_series_chart_5.xml"/>
  <repast.simphony.action.time_series_chart context="chord" file="repast.simphony.action.time_series_chart_14.xml"/>
  <repast.simphony.action.time_series_chart context="chord" file="repast.simphony.action.time_series_chart_15.xml"/>
  <repast.simphony.action.histogram_chart context="chord" file="repast.simphony.action.histogram_chart_6.xml"/>
  <repast.simphony.action.histogram_chart context="chord" file="repast.simphony.action.histogram_chart_7.xml"/>
  <repast.simphony.action.display context="chord" file="repast.simphony.action.display_8.xml"/>
  <repast.simphony.action.display context="chord" file="repast.simphony.action.display_9.xml"/>
  <repast.simphony.action.display context="chord" file="repast.simphony.action.display_16.xml"/>
  <repast.simphony.userpanel.ui.DefaultUserPanelDescriptorAction context="chord" file="repast.simphony.userpanel.ui.DefaultUserPanelDescriptorAction_10.xml"/>
  <model.initializer class="chordlab.repast.Lifecycle"/>
</Scenario>
