<?xml version="1.0" encoding="UTF-8"?>
<net id="0" netclass="eDSPN" xmlns="http://pdv.cs.tu-berlin.de/TimeNET/schema/eDSPN">
<place id="0.0" initialMarking="K" type="node"><graphics x="100" y="100"/><label text="Café"/></place>
<exponentialTransition id="0.1" delay="2*K" serverType="InfiniteServer"><graphics x="200" y="100"/><label text="serve"/></exponentialTransition>
<immediateTransition id="0.2" priority="0.5" weight="2" enablingFunction="NOT #Café=0 AND #Café&lt;3"><label text="low"/></immediateTransition>
<immediateTransition id="0.3"><label text="high"/></immediateTransition>
<deterministicTransition id="0.4" delay="1.5" preemptionPolicy="PRS"><label text="tick"/></deterministicTransition>
<arc id="0.5" fromNode="0.0" toNode="0.1"><inscription text="IF #Café&gt;2: 2 ELSE 1;"/><handle x="150" y="50"/></arc>
<inhibit id="0.6" fromNode="0.0" toNode="0.2"><inscription text="1"/></inhibit>
<measure name="mean" expression="E{#Café};" result="7"/><definition name="K" expression="3" defType="int"/>
</net>
