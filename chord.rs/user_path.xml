<?xml version="1.0" encoding="UTF-8"?>
<model name="chordlab">
  <classpath>
    <!-- Repast's batch tool looks for exactly this path. -->
    <agents path="../bin"
        filter="agents.*,chordlab.api.protocol.OverlayNode,chordlab.chord.ChordNode,chordlab.repast.CollectedRow,chordlab.repast.Ghost,chordlab.sim.Router,chordlab.traffic.TrafficGenerator,chordlab.view.Gauges"/>
    <entry path="../lib"/>
  </classpath>
</model>
