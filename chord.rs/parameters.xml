<?xml version="1.0" encoding="UTF-8"?>
<!-- The output of `chordlab repast parameters`. -->
<parameters>
  <parameter name="nodes" displayName="Hosts (nodes)" displayOrder="1"
      type="int" defaultValue="40" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="ticks" displayName="Ticks with traffic (ticks)" displayOrder="2"
      type="long" defaultValue="10000" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$LongConverter"/>
  <parameter name="randomSeed" displayName="Random seed (randomSeed)" displayOrder="3"
      type="int" defaultValue="1" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="lookupRate" displayName="Lookups per tick (lookupRate)" displayOrder="4"
      type="double" defaultValue="0.05" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$DoubleConverter"/>
  <parameter name="joinRate" displayName="Joins per tick (joinRate)" displayOrder="5"
      type="double" defaultValue="0" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$DoubleConverter"/>
  <parameter name="crashRate" displayName="Crashes per tick (crashRate)" displayOrder="6"
      type="double" defaultValue="0" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$DoubleConverter"/>
  <parameter name="loss" displayName="Chance of message loss (loss)" displayOrder="7"
      type="double" defaultValue="0" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$DoubleConverter"/>
  <parameter name="stabilizePeriod" displayName="Stabilization period (stabilizePeriod)" displayOrder="8"
      type="int" defaultValue="25" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="successors" displayName="Successor list length (successors)" displayOrder="9"
      type="int" defaultValue="8" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="store" displayName="Store (store)" displayOrder="10"
      type="String" defaultValue="successor" values="successor quorum adaptive halo rollerchain zombiekv edisense scatter viewstamped pbft chain recoverkv" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="putRate" displayName="Puts per tick (putRate)" displayOrder="11"
      type="double" defaultValue="0" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$DoubleConverter"/>
  <parameter name="getRate" displayName="Gets per tick (getRate)" displayOrder="12"
      type="double" defaultValue="0" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$DoubleConverter"/>
  <parameter name="virtualNodes" displayName="Nodes per host (virtualNodes)" displayOrder="13"
      type="int" defaultValue="1" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="idBits" displayName="Bits of an identifier (idBits)" displayOrder="14"
      type="int" defaultValue="12" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="ids" displayName="Identifiers of the first hosts (ids)" displayOrder="15"
      type="String" defaultValue="none" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="start" displayName="How the ring starts (start)" displayOrder="16"
      type="String" defaultValue="stable" values="stable joins" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="growTicks" displayName="Ticks of growth (growTicks)" displayOrder="17"
      type="String" defaultValue="auto" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="warmupTicks" displayName="Ticks of warm-up (warmupTicks)" displayOrder="18"
      type="long" defaultValue="0" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$LongConverter"/>
  <parameter name="calmTicks" displayName="Ticks of calm afterwards (calmTicks)" displayOrder="19"
      type="long" defaultValue="0" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$LongConverter"/>
  <parameter name="drainTicks" displayName="Longest wait at the end (drainTicks)" displayOrder="20"
      type="String" defaultValue="auto" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="sampleTicks" displayName="Ticks between samples (sampleTicks)" displayOrder="21"
      type="String" defaultValue="auto" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="overlay" displayName="Overlay (overlay)" displayOrder="22"
      type="String" defaultValue="chord" values="chord halo" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="extensions" displayName="Extensions (extensions)" displayOrder="23"
      type="String" defaultValue="none" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="lookup" displayName="Lookup style (lookup)" displayOrder="24"
      type="String" defaultValue="recursive" values="recursive direct iterative" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="confirmOwner" displayName="Ping the owner first (confirmOwner)" displayOrder="25"
      type="boolean" defaultValue="true" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$BooleanConverter"/>
  <parameter name="hopLimit" displayName="Most hops of a lookup (hopLimit)" displayOrder="26"
      type="int" defaultValue="128" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="forgetDead" displayName="Forget silent peers (forgetDead)" displayOrder="27"
      type="boolean" defaultValue="true" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$BooleanConverter"/>
  <parameter name="fixFingersPeriod" displayName="Finger period (fixFingersPeriod)" displayOrder="28"
      type="int" defaultValue="10" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="checkPredecessorPeriod" displayName="Check period (checkPredecessorPeriod)" displayOrder="29"
      type="int" defaultValue="6" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="rejoinRounds" displayName="Rounds between merges (rejoinRounds)" displayOrder="30"
      type="int" defaultValue="8" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="routing" displayName="Routing variant (routing)" displayOrder="31"
      type="String" defaultValue="chord" values="chord bichord chordx compact proximity" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="compactSlowFactor" displayName="Slow hop of compact routing (compactSlowFactor)" displayOrder="32"
      type="double" defaultValue="2" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$DoubleConverter"/>
  <parameter name="learnFingers" displayName="Learn fingers (learnFingers)" displayOrder="33"
      type="boolean" defaultValue="false" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$BooleanConverter"/>
  <parameter name="repairAtOnce" displayName="Repair at once (repairAtOnce)" displayOrder="34"
      type="boolean" defaultValue="false" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$BooleanConverter"/>
  <parameter name="skipFingers" displayName="Skip covered slots (skipFingers)" displayOrder="35"
      type="boolean" defaultValue="false" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$BooleanConverter"/>
  <parameter name="maintenance" displayName="Ring maintenance (maintenance)" displayOrder="36"
      type="String" defaultValue="corrected" values="corrected original" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="announceJoins" displayName="Announce joins (announceJoins)" displayOrder="37"
      type="boolean" defaultValue="false" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$BooleanConverter"/>
  <parameter name="haloPeriod" displayName="Halo&apos;s period (haloPeriod)" displayOrder="38"
      type="String" defaultValue="auto" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="haloPingThreshold" displayName="Halo&apos;s ping threshold (haloPingThreshold)" displayOrder="39"
      type="int" defaultValue="2" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="haloRejoin" displayName="Halo&apos;s rejoin probe (haloRejoin)" displayOrder="40"
      type="boolean" defaultValue="true" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$BooleanConverter"/>
  <parameter name="placement" displayName="Placement of identifiers (placement)" displayOrder="41"
      type="String" defaultValue="hash" values="hash zone latency" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="zones" displayName="Zones of the ring (zones)" displayOrder="42"
      type="String" defaultValue="auto" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="falseSuspicion" displayName="Chance of false suspicion (falseSuspicion)" displayOrder="43"
      type="double" defaultValue="0" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$DoubleConverter"/>
  <parameter name="suspectHosts" displayName="Hosts under suspicion (suspectHosts)" displayOrder="44"
      type="int" defaultValue="0" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="suspectChance" displayName="Chance of suspecting those hosts (suspectChance)" displayOrder="45"
      type="double" defaultValue="0.3" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$DoubleConverter"/>
  <parameter name="deepSamples" displayName="Deep samples (deepSamples)" displayOrder="46"
      type="String" defaultValue="auto" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="latency" displayName="Latency in ticks (latency)" displayOrder="47"
      type="String" defaultValue="uniform:1:3" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="latencyUnit" displayName="Unit of the latency file (latencyUnit)" displayOrder="48"
      type="String" defaultValue="ms" values="s ms us" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="tickMillis" displayName="Milliseconds in a tick (tickMillis)" displayOrder="49"
      type="double" defaultValue="50" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$DoubleConverter"/>
  <parameter name="timeout" displayName="Timeout in ticks (timeout)" displayOrder="50"
      type="String" defaultValue="auto" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="retries" displayName="Retries of a request (retries)" displayOrder="51"
      type="String" defaultValue="auto" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="deleteRate" displayName="Deletes per tick (deleteRate)" displayOrder="52"
      type="double" defaultValue="0" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$DoubleConverter"/>
  <parameter name="casRate" displayName="Compare-and-sets per tick (casRate)" displayOrder="53"
      type="double" defaultValue="0" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$DoubleConverter"/>
  <parameter name="popularity" displayName="Popularity of keys (popularity)" displayOrder="54"
      type="String" defaultValue="uniform" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="trafficKeys" displayName="Keys in the traffic (trafficKeys)" displayOrder="55"
      type="String" defaultValue="auto" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="leaveRate" displayName="Leaves per tick (leaveRate)" displayOrder="56"
      type="double" defaultValue="0" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$DoubleConverter"/>
  <parameter name="massFailure" displayName="Share in a mass failure (massFailure)" displayOrder="57"
      type="double" defaultValue="0" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$DoubleConverter"/>
  <parameter name="massFailureAt" displayName="Mass failure tick (massFailureAt)" displayOrder="58"
      type="long" defaultValue="0" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$LongConverter"/>
  <parameter name="actions" displayName="Actions at fixed ticks (actions)" displayOrder="59"
      type="String" defaultValue="none" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="lifetime" displayName="Ticks that a host is up (lifetime)" displayOrder="60"
      type="String" defaultValue="none" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="downtime" displayName="Ticks that a host is down (downtime)" displayOrder="61"
      type="String" defaultValue="none" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="downtimeRamp" displayName="Ramp of the downtime (downtimeRamp)" displayOrder="62"
      type="String" defaultValue="none" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="churnTrace" displayName="Churn trace (churnTrace)" displayOrder="63"
      type="String" defaultValue="none" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="traceFrom" displayName="First second of the trace (traceFrom)" displayOrder="64"
      type="String" defaultValue="auto" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="traceTo" displayName="Last second of the trace (traceTo)" displayOrder="65"
      type="String" defaultValue="none" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="traceSpread" displayName="Random delay of trace events (traceSpread)" displayOrder="66"
      type="double" defaultValue="0" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$DoubleConverter"/>
  <parameter name="departure" displayName="How a host goes down (departure)" displayOrder="67"
      type="String" defaultValue="crash" values="crash leave" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="returning" displayName="What a returning host keeps (returning)" displayOrder="68"
      type="String" defaultValue="id" values="new id disk" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="keys" displayName="Keys stored at the start (keys)" displayOrder="69"
      type="int" defaultValue="200" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="keyFile" displayName="File of keys (keyFile)" displayOrder="70"
      type="String" defaultValue="none" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="idleStore" displayName="Run an idle store (idleStore)" displayOrder="71"
      type="boolean" defaultValue="false" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$BooleanConverter"/>
  <parameter name="replicas" displayName="Copies of each key (replicas)" displayOrder="72"
      type="int" defaultValue="3" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="serviceTicks" displayName="Ticks to serve a message (serviceTicks)" displayOrder="73"
      type="double" defaultValue="0" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$DoubleConverter"/>
  <parameter name="queueLength" displayName="Queue length (queueLength)" displayOrder="74"
      type="int" defaultValue="10000" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="quorumRead" displayName="Read of a get (quorumRead)" displayOrder="75"
      type="String" defaultValue="latest" values="latest any critical mix" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="quorumFanOut" displayName="Fan-out of a read (quorumFanOut)" displayOrder="76"
      type="String" defaultValue="all" values="all few" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="quorumAttempts" displayName="Attempts of a call (quorumAttempts)" displayOrder="77"
      type="int" defaultValue="16" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="adaptiveData" displayName="Kind of data (adaptiveData)" displayOrder="78"
      type="String" defaultValue="mutable" values="mutable immutable" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="adaptiveTarget" displayName="Target availability (adaptiveTarget)" displayOrder="79"
      type="double" defaultValue="0.99" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$DoubleConverter"/>
  <parameter name="adaptiveMostReplicas" displayName="Most replicas (adaptiveMostReplicas)" displayOrder="80"
      type="int" defaultValue="64" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="adaptiveEstimate" displayName="Estimate of availability (adaptiveEstimate)" displayOrder="81"
      type="String" defaultValue="regression" values="regression average" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="adaptiveProbes" displayName="Probes (adaptiveProbes)" displayOrder="82"
      type="int" defaultValue="30" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="adaptiveClusters" displayName="Clusters of the history (adaptiveClusters)" displayOrder="83"
      type="int" defaultValue="5" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="adaptiveClusterTicks" displayName="Length of a cluster (adaptiveClusterTicks)" displayOrder="84"
      type="int" defaultValue="3000" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="adaptivePeriod" displayName="Period of measuring (adaptivePeriod)" displayOrder="85"
      type="int" defaultValue="0" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="adaptiveCatchUpFirst" displayName="Catch up before measuring (adaptiveCatchUpFirst)" displayOrder="86"
      type="boolean" defaultValue="false" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$BooleanConverter"/>
  <parameter name="haloPromotion" displayName="Replicas that Halo promotes (haloPromotion)" displayOrder="87"
      type="String" defaultValue="predecessor" values="predecessor range" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="rollerScheme" displayName="Replication scheme (rollerScheme)" displayOrder="88"
      type="String" defaultValue="clusters" values="clusters neighbours multipublication" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="rollerMaxSize" displayName="Largest cluster (rollerMaxSize)" displayOrder="89"
      type="String" defaultValue="auto" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="rollerPeriod" displayName="Gossip period (rollerPeriod)" displayOrder="90"
      type="int" defaultValue="25" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="rollerWalk" displayName="Length of the join walk (rollerWalk)" displayOrder="91"
      type="int" defaultValue="10" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="rollerPings" displayName="Ping the cluster (rollerPings)" displayOrder="92"
      type="boolean" defaultValue="true" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$BooleanConverter"/>
  <parameter name="rollerSkew" displayName="Skew of the keys&apos; positions (rollerSkew)" displayOrder="93"
      type="double" defaultValue="0" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$DoubleConverter"/>
  <parameter name="zombieLag" displayName="Lag of copies (zombieLag)" displayOrder="94"
      type="int" defaultValue="4" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="zombieReplicaGets" displayName="Gets at replicas (zombieReplicaGets)" displayOrder="95"
      type="boolean" defaultValue="true" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$BooleanConverter"/>
  <parameter name="zombiePingPeriod" displayName="Heartbeat period (zombiePingPeriod)" displayOrder="96"
      type="int" defaultValue="100" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="zombiePingTimeout" displayName="Heartbeat timeout (zombiePingTimeout)" displayOrder="97"
      type="int" defaultValue="100" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="zombieIdle" displayName="Idle hosts (zombieIdle)" displayOrder="98"
      type="int" defaultValue="0" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="zombieBatch" displayName="Pairs in a transfer (zombieBatch)" displayOrder="99"
      type="int" defaultValue="100" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="zombieCache" displayName="Cache strategy (zombieCache)" displayOrder="100"
      type="String" defaultValue="lfu" values="fifo lru lfu" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="zombieCacheSize" displayName="Cache size (zombieCacheSize)" displayOrder="101"
      type="int" defaultValue="500" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="zombieAudits" displayName="Audits (zombieAudits)" displayOrder="102"
      type="String" defaultValue="both" values="none reads writes both" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="zombieReadLiars" displayName="Liars on reads (zombieReadLiars)" displayOrder="103"
      type="int" defaultValue="0" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="zombieWriteLiars" displayName="Liars on writes (zombieWriteLiars)" displayOrder="104"
      type="int" defaultValue="0" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="zombieClients" displayName="Benchmark clients (zombieClients)" displayOrder="105"
      type="int" defaultValue="0" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="zombieGets" displayName="Benchmark gets (zombieGets)" displayOrder="106"
      type="int" defaultValue="0" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="zombiePuts" displayName="Benchmark puts (zombiePuts)" displayOrder="107"
      type="int" defaultValue="0" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="edisenseBuckets" displayName="Buckets (edisenseBuckets)" displayOrder="108"
      type="int" defaultValue="64" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="edisenseRebalancePeriod" displayName="Rebalancing period (edisenseRebalancePeriod)" displayOrder="109"
      type="int" defaultValue="50" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="edisenseForced" displayName="Forced rebalancing (edisenseForced)" displayOrder="110"
      type="boolean" defaultValue="false" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$BooleanConverter"/>
  <parameter name="edisenseAwaitAll" displayName="Donor waits for all (edisenseAwaitAll)" displayOrder="111"
      type="boolean" defaultValue="true" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$BooleanConverter"/>
  <parameter name="edisenseResumePuts" displayName="Resume puts (edisenseResumePuts)" displayOrder="112"
      type="boolean" defaultValue="false" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$BooleanConverter"/>
  <parameter name="edisenseReads" displayName="Answers that a get uses (edisenseReads)" displayOrder="113"
      type="String" defaultValue="first" values="first union" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="edisenseLifetime" displayName="Lifetime of a row (edisenseLifetime)" displayOrder="114"
      type="String" defaultValue="100000" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="edisenseSweepDelay" displayName="Delay of the sweep (edisenseSweepDelay)" displayOrder="115"
      type="int" defaultValue="1000" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="heartbeat" displayName="Heartbeat of a group (heartbeat)" displayOrder="116"
      type="String" defaultValue="auto" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="scatterMinSize" displayName="Smallest group (scatterMinSize)" displayOrder="117"
      type="int" defaultValue="8" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="scatterMaxSize" displayName="Largest group (scatterMaxSize)" displayOrder="118"
      type="String" defaultValue="auto" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="scatterReads" displayName="Reads (scatterReads)" displayOrder="119"
      type="String" defaultValue="paxos" values="paxos leased relaxed" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="scatterPrimaries" displayName="A primary for each sub-range (scatterPrimaries)" displayOrder="120"
      type="boolean" defaultValue="true" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$BooleanConverter"/>
  <parameter name="scatterExclusion" displayName="Exclusion of a member (scatterExclusion)" displayOrder="121"
      type="String" defaultValue="local" values="local transaction" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="scatterJoin" displayName="Join policy (scatterJoin)" displayOrder="122"
      type="String" defaultValue="resilient" values="random resilient latency load" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="scatterSamples" displayName="Groups sampled (scatterSamples)" displayOrder="123"
      type="int" defaultValue="4" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="scatterFastestLeader" displayName="Elect the fastest (scatterFastestLeader)" displayOrder="124"
      type="boolean" defaultValue="false" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$BooleanConverter"/>
  <parameter name="scatterBalance" displayName="Balance the load (scatterBalance)" displayOrder="125"
      type="boolean" defaultValue="true" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$BooleanConverter"/>
  <parameter name="viewstampedLeases" displayName="Read leases (viewstampedLeases)" displayOrder="126"
      type="boolean" defaultValue="false" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$BooleanConverter"/>
  <parameter name="viewstampedLeaseTicks" displayName="Length of a lease (viewstampedLeaseTicks)" displayOrder="127"
      type="String" defaultValue="auto" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="viewstampedCheckpoint" displayName="Checkpoint interval (viewstampedCheckpoint)" displayOrder="128"
      type="int" defaultValue="100" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="pbftFaulty" displayName="Faulty replicas (pbftFaulty)" displayOrder="129"
      type="int" defaultValue="0" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="pbftFirstFaulty" displayName="First faulty replica (pbftFirstFaulty)" displayOrder="130"
      type="int" defaultValue="0" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="pbftFault" displayName="What faulty replicas do (pbftFault)" displayOrder="131"
      type="String" defaultValue="silent" values="silent lie equivocate mixed" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="pbftCheckpoint" displayName="Checkpoint period (pbftCheckpoint)" displayOrder="132"
      type="int" defaultValue="100" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="pbftInProgress" displayName="Proposals in progress (pbftInProgress)" displayOrder="133"
      type="int" defaultValue="4" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="pbftTimeout" displayName="View-change timeout (pbftTimeout)" displayOrder="134"
      type="String" defaultValue="auto" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$StringStringConverter"/>
  <parameter name="repaired" displayName="Repair the published flaws (repaired)" displayOrder="135"
      type="boolean" defaultValue="false" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$BooleanConverter"/>
  <parameter name="chainBatch" displayName="Pairs in a transfer (chainBatch)" displayOrder="136"
      type="int" defaultValue="1000" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="chainResend" displayName="Resend unanswered puts (chainResend)" displayOrder="137"
      type="boolean" defaultValue="false" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$BooleanConverter"/>
  <parameter name="recoverLog" displayName="Length of the log (recoverLog)" displayOrder="138"
      type="int" defaultValue="1000" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$IntConverter"/>
  <parameter name="recoverRelay" displayName="Gets through the master (recoverRelay)" displayOrder="139"
      type="boolean" defaultValue="false" isReadOnly="false"
      converter="repast.simphony.parameter.StringConverterFactory$BooleanConverter"/>
</parameters>
