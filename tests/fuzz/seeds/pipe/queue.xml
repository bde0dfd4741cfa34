<?xml version="1.0" encoding="UTF-8"?>
<pnml><net id="Café" type="P/T net"><token id="Red"/><token id="Blue"/>
<definition id="r" name="mu" expression="6.0"/><labels x="15" y="15" width="90"><text>Hello</text></labels>
<place id="P0"><name><value>P1</value></name><graphics><position x="63" y="63"/></graphics><initialMarking><value>Red,3,Blue,0</value></initialMarking><capacity><value>0</value></capacity></place>
<place id="P1"><name><value>P0</value></name><graphics><position x="213" y="63"/></graphics><capacity><value>2</value></capacity></place>
<transition id="T0"><graphics><position x="138" y="63"/></graphics><orientation><value>45</value></orientation><timed><value>true</value></timed><infiniteServer><value>true</value></infiniteServer><rate><value>1</value></rate><toolspecific rateDefinition="r"/></transition>
<transition id="T1"><rate><value>2*#(P0)+cap(P0)</value></rate><priority><value>3</value></priority></transition>
<arc id="a" source="P0" target="T0"><inscription><value>Red,#(P1@Red)/2</value></inscription><arcpath x="0" y="0" curvePoint="false"/><arcpath x="105" y="30" curvePoint="false"/><arcpath x="9" y="9" curvePoint="false"/></arc>
<arc id="b" source="P1" target="T1"><inscription><value>Red,0</value></inscription><type value="inhibitor"/></arc>
</net></pnml>
