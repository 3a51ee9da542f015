<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" level="3" version="1" layout:required="false">
  <model metaid="meta_ccn" id="ccn" substanceUnits="item" timeUnits="second" volumeUnits="litre" areaUnits="square_metre" lengthUnits="metre" extentUnits="item" name="c-CN on task associative (N = 2, m = 5)">
    <notes><body xmlns="http://www.w3.org/1999/xhtml">
        <h1>c-CN on task associative (N = 2, m = 5)</h1>
        <p>A chemical neuron made of cells. Each cell exports its input A through the transporter H; outside, A is the state B. Enough B fills a cell's receptors, which activate the A still inside, and A* switches on the gene for H.</p>
        <p>The design is from J. Fil, N. Dalchau and D. Chu, Programming molecular systems to emulate a learning spiking neuron, ACS Synthetic Biology (2022), doi:10.1021/acssynbio.1c00625.</p>
        <h2>Settings</h2>
        <ul>
          <li>Model: c-CN, activation chain</li>
          <li>Channels, N: 2</li>
          <li>Non-linearity, m: 5</li>
          <li>Input: drawn with seed 1</li>
          <li>Task from 0 s: associative: A2 alone, A1 alone, eight pairings 0.08 s apart, then A2 alone</li>
          <li>Duration: 1.44 s</li>
          <li>Parameters: preset associative, with H1 = 100</li>
          <li>Made by: sbmlneuron 0.1.0</li>
        </ul>
        <h2>How to run it</h2>
        <p>Run a time course from 0 to 1.44 s, and plot the weights H1, H2. What the neuron has learned is their mean over the last 50% of the run. All input is in the events.</p>
        <p>Roles: the inputs are I1, I2; the state is B; the learning signal is E5_1 + E5_2.</p>
        <p>Amounts are molecules. Use a deterministic solver, or Gillespie's direct method with a fixed output grid.</p>
        <p>Use a tool that runs events, such as COPASI, roadrunner, tellurium, AMICI or bngsim. Myokit and bioscrape ignore them, and give wrong weights without an error. sbmlneuron's --encoding reactions writes a task without events.</p>
        <p>Keep the reaction tick -&gt; tick. It changes nothing, but Gillespie solvers notice an event only when a reaction fires, so without it an idle neuron gets no input.</p>
        <h2>Departures from the paper</h2>
        <ul>
          <li>The paper's rate tables are read per millisecond, so each constant here is 1000 times the printed one. As printed, the neuron does not learn temporal correlations; the preset as-printed keeps the printed values.</li>
          <li>The paper gives no system size. Bimolecular constants are divided by Omega, by default 10, which puts the threshold Omega * k_minus / k_plus at 50 molecules.</li>
          <li>The paper gives the bolus only as a fraction of the threshold. The default is 50 molecules: one threshold at Omega = 10, and ten thresholds under the preset as-printed.</li>
          <li>The jitter of correlated boli has a standard deviation of 0.0001 s. The paper prints this as the variance, which would make the jitter larger than the delay.</li>
          <li>The paper gives no number of receptors for a cell. The default is 5.</li>
          <li>The paper does not write out its Hill function. Here it has exponent m and the chain's half activation, and scales the two reactions that need an active receptor.</li>
        </ul>
        <h2>Physical caveats</h2>
        <ul>
          <li>The paper's table is not in detailed balance. The equilibrium constant of A &lt;-&gt; A* is 2e-5 uncatalysed, and 4e10 through the receptor. So activation stands for a step that uses energy from outside the model, 35 kT each time.</li>
        </ul>
        <p style="font-size:xx-small;color:grey">A copy of the roles, for tools that drop annotations. Keep it. sbmlneuron record: PDNI2VW7R7NTMDH6K6ELZLHNOKXJGXN2UHOQNZG2DPJD25AD3K32CCAYTOE3LSES E7E4TMWD7XXSGKO3O5WVOYAPO6ZCRCR7H2JJ64RX3P55AYW2TYUEJY655QSSZZZQ PPMM3STCKGKDHFVVXYTCXEVKOKZHPWESN2XV5P4TPXWNWFWDIVCGXKA2NJGYKFQ4 6XATW2FRE3YHXKGI3JMMALKWRV7AH7O57GICEGHZONOZ6YANVEE34PZUXQJKJABO RIFALWF4ALP2O2DKTKZZNCNKCAJSNAQ3W3U7JUQN5QG7WACU7PPUICCUKGLXZCDT HA3YN7LCSXGESLWJ6U2RWYD562O63IVLMH6QZYWZETHCCAWHFZVAO4QEBQKWYCWJ WUZOY5IA5DLQE7RROYHO6CTYQO3GVMCXENXQU6G56RZ7QPPYIPALMNPOACW3OVHV CYB4IS2M2RZAMHVIMUEUPA3ABGBRHPOYTGR2YGJ4J33PK63YP5YRYSBSCXOBQ375 4EBE7FXFOL4XIDVVG4XROXFGOK4XRDSVRQL3OM56LBKGL6LCXGJGQ27KGCSD4UHE PD7ZQ7PAPQ5OYKAIHCFAH3RMU6FICGBMVSAY7IDFKBGKJSV3PIHJDI6URJ44O4F3 AQG3CLQXMBIZMJJE2NJK4RIXRRFVIM3IKTADVDX3XEPA5HKQPNLHMPXFNSAVDYHK OKRVIPQEWKFGU7BVLCRUQCJQL2GXND2E3WTZ4TTIPOFFVEZJFU4JRE72DBIIM2H6 4F4G5TAD7RRSEOPJ3KOLR5RV5QXPAW2LA6OMWV2NPPWG3YQUY67ODZWMZ24T6KJW 33LFSHM6YFY4X5PNEM6OPL6O6IDSMWEVMO636EVATDNHTUPWZZPDQT3OQF6ZB3TE TB4FMPTRKWAFYH4DMLUB7G37FGED6CULXXT4Q7WS6CSR2E5ZA6CQRPNLHGHP6RDZ RL2U7E3E5JSGVB62BBDN4GTIGRLEDMGGKBZVIJ4DMPKGLQJ5WGAJQA6O7GVGKSMY 4PDJZ6AJQNAVPUII53M7OHDYRPDTZFUDN6XNKQPDYQ6INTCAPD4VVNK537XHFPGT ZDV4QZRG7AJMBT7MJSGXSDUGQ6BJSRSJNER6ZMHPTWLKLAENOZ7FECEEXMOPCOFU DFRDNRPDN4OM6VMDOY7RFDMRCELILSEEHDKD3HN5ZSNBUFIJK7GBDQ6LPHVC3GTS FBTB7BLQ6BCJRPU4L4OV3SKGAI3TYXMU2BMKSE22QE3WOTL76XDJUXJQPX5TBQ4M 2MNH5PH2LHUI4DJM5FVMK3KRMFBHXCJSWQJPENJNZJH7Q6AKBPPPWRYJ4ZTBR4PG VHVXEUT54SCJSOYD6PKT56DWERYLLJJPZIOL4W6B6FBSMGFBSKOHA3SL4FLYZUKX 2JPSPUTHRBSSW6NCWSAUJY3O6YIIOPSIKKB5TPJ4JGKBF43IKSS43AQXE2WKFFFD YCZZHZP25JSGJXZOYTB5XJKGOATHG2EGQOGR43HSQG7DRYXII2PT243QVDX6F3LK XOAG7AMXUUOFQOXJPO4SYSWJY4RD6NH4NZONJYDRZP2HOFFV4O3MTS5GKTV5EBTR 2AISVSMH5PNWCZPHIG7Z7XEW3FO3SXJ64X24SI7XJ7K5ENHOCLONPGCKJQE5JYMU L4DU3MHR464PLAJJQJCST5BE5HQI43AONSWWRLBTDJODFBSYSHOAO3RUOLKWLSS2 46KXOQQK27P3GIGP6UQCSFZM3FYV7Z75B44RJHVJJAVJDY6K7JENXPSTYEFTDWMH WHJFUTGB2YF32ZEB3LSGCCLYUBNC7LPOUXPL2M62JUJWOSQKLCPUZJNFSSOXFMLM 6IDUXNBVISJDA2VRHIPPXDGT3X2PXZ5T72KAEDIJ6FXIJRHELOFAV76TSGPEQVKO HDWOLR77Q5MIOJTEZAL6VYYRQL3WFATJRGVGZVXV22FMIVN6ZZLTJ3D2JJXEXLSW IPL5PEZISLPFKIDZG7SHG577DH4PTSRD4VSJFHOAYQ7DKPUMHMTH5ZUMZPMGB7FD ZY4KVN3KJASS2CLX44HLZ7YXZA7WOZA end</p>
      </body></notes>
    <annotation><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqmodel="http://biomodels.net/model-qualifiers/"><rdf:Description rdf:about="#meta_ccn"><bqmodel:isDescribedBy><rdf:Bag><rdf:li rdf:resource="https://identifiers.org/doi/10.1021/acssynbio.1c00625"/></rdf:Bag></bqmodel:isDescribedBy></rdf:Description></rdf:RDF><sbmlneuron:experiment xmlns:sbmlneuron="urn:sbmlneuron:experiment">{"format_version": 2, "version": "0.1.0", "model": "ccn", "name": "c-CN", "summary": "A chemical neuron made of cells. Each cell exports its input A through the transporter H; outside, A is the state B. Enough B fills a cell's receptors, which activate the A still inside, and A* switches on the gene for H.", "citation": "J. Fil, N. Dalchau and D. Chu, Programming molecular systems to emulate a learning spiking neuron, ACS Synthetic Biology (2022), doi:10.1021/acssynbio.1c00625", "departures": ["The paper's rate tables are read per millisecond, so each constant here is 1000 times the printed one. As printed, the neuron does not learn temporal correlations; the preset as-printed keeps the printed values.", "The paper gives no system size. Bimolecular constants are divided by Omega, by default 10, which puts the threshold Omega * k_minus / k_plus at 50 molecules.", "The paper gives the bolus only as a fraction of the threshold. The default is 50 molecules: one threshold at Omega = 10, and ten thresholds under the preset as-printed.", "The jitter of correlated boli has a standard deviation of 0.0001 s. The paper prints this as the variance, which would make the jitter larger than the delay.", "The paper gives no number of receptors for a cell. The default is 5.", "The paper does not write out its Hill function. Here it has exponent m and the chain's half activation, and scales the two reactions that need an active receptor."], "caveats": ["The paper's table is not in detailed balance. The equilibrium constant of A &lt;-&gt; A* is 2e-5 uncatalysed, and 4e10 through the receptor. So activation stands for a step that uses energy from outside the model, 35 kT each time."], "preset": "associative", "m": 5, "variant": {"activation": "chain"}, "settings": {"H1": 100.0}, "roles": {"inputs": ["I1", "I2"], "weights": ["H1", "H2"], "state": "B", "signal": "E5_1 + E5_2", "level": 2.0, "plasticity": ["k_leak", "k_h", "k_H0"], "needs": ["k_plus", "k_AE", "k_AstarE", "(E0_1 + E0_2) + (E5_1 + E5_2)"], "threshold": "Omega * k_minus / k_plus", "reserves": [], "shows_order": true, "labels": ["A1", "A2"], "timing": {"frequency": 2.0, "delay": 0.0047, "jitter": 0.0001, "beat": 0.08, "response": 0.1, "close_up": 0.6, "duration": 100.0, "points": 10001, "averaged": 0.5}}, "unit": "molecules", "advice": "", "bolus": "bolus", "input": "task", "phases": [{"name": "associative", "start": 0.0, "frequencies": [2.0, 2.0], "correlated": [1, 2], "delay": 0.0047, "jitter": 0.0001, "pairing": 1.0, "beat": 0.08}], "expected": null, "encoding": "named", "input_end": 1.44, "input_seed": 1, "at_start": {}, "duration": 1.44, "seed": 1, "title": "", "author": "", "history": [], "trained_on": [], "members": []}</sbmlneuron:experiment></annotation>
    <listOfUnitDefinitions>
      <unitDefinition id="square_metre">
        <listOfUnits>
          <unit kind="metre" exponent="2" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="per_second">
        <listOfUnits>
          <unit kind="second" exponent="-1" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
    </listOfUnitDefinitions>
    <listOfCompartments>
      <compartment sboTerm="SBO:0000290" id="extracellular" name="extracellular" spatialDimensions="3" size="1" units="litre" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">The space around the cells</p></notes>
      </compartment>
      <compartment sboTerm="SBO:0000290" id="cell1" name="cell1" spatialDimensions="3" size="1" units="litre" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">The cell of channel 1</p></notes>
      </compartment>
      <compartment sboTerm="SBO:0000290" id="cell2" name="cell2" spatialDimensions="3" size="1" units="litre" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">The cell of channel 2</p></notes>
      </compartment>
    </listOfCompartments>
    <listOfSpecies>
      <species sboTerm="SBO:0000252" id="H1" name="H1" compartment="cell1" initialAmount="100" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Weight of channel 1: its transporter</p></notes>
      </species>
      <species sboTerm="SBO:0000252" id="H2" name="H2" compartment="cell2" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Weight of channel 2: its transporter</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="B" name="B" compartment="extracellular" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Internal state: A outside the cells</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="A1" name="A1" compartment="cell1" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 1</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="I1" name="I1" compartment="cell1" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Precursor of input 1, which receives its boli</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="Astar1" name="Astar1" compartment="cell1" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Activated input, A*</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="AH1" name="AH1" compartment="cell1" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input bound to the transporter</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="EA1" name="EA1" compartment="cell1" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input bound to the learning signal</p></notes>
      </species>
      <species sboTerm="SBO:0000243" id="h0_1" name="h0_1" compartment="cell1" initialAmount="1" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Inactive gene for H</p></notes>
      </species>
      <species sboTerm="SBO:0000243" id="h_1" name="h_1" compartment="cell1" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Gene for H, activated by A*</p></notes>
      </species>
      <species sboTerm="SBO:0000252" id="E0_1" name="E0_1" compartment="cell1" initialAmount="5" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Free receptor</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="E1_1" name="E1_1" compartment="cell1" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Receptor with 1 B bound</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="E2_1" name="E2_1" compartment="cell1" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Receptor with 2 B bound</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="E3_1" name="E3_1" compartment="cell1" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Receptor with 3 B bound</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="E4_1" name="E4_1" compartment="cell1" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Receptor with 4 B bound</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="E5_1" name="E5_1" compartment="cell1" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Learning signal: full receptor</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="A2" name="A2" compartment="cell2" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 2</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="I2" name="I2" compartment="cell2" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Precursor of input 2, which receives its boli</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="Astar2" name="Astar2" compartment="cell2" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Activated input, A*</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="AH2" name="AH2" compartment="cell2" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input bound to the transporter</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="EA2" name="EA2" compartment="cell2" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input bound to the learning signal</p></notes>
      </species>
      <species sboTerm="SBO:0000243" id="h0_2" name="h0_2" compartment="cell2" initialAmount="1" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Inactive gene for H</p></notes>
      </species>
      <species sboTerm="SBO:0000243" id="h_2" name="h_2" compartment="cell2" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Gene for H, activated by A*</p></notes>
      </species>
      <species sboTerm="SBO:0000252" id="E0_2" name="E0_2" compartment="cell2" initialAmount="5" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Free receptor</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="E1_2" name="E1_2" compartment="cell2" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Receptor with 1 B bound</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="E2_2" name="E2_2" compartment="cell2" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Receptor with 2 B bound</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="E3_2" name="E3_2" compartment="cell2" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Receptor with 3 B bound</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="E4_2" name="E4_2" compartment="cell2" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Receptor with 4 B bound</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="E5_2" name="E5_2" compartment="cell2" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Learning signal: full receptor</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="tick" name="tick" compartment="extracellular" initialAmount="1" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Drives the clock reaction, and takes no part in the neuron</p></notes>
      </species>
    </listOfSpecies>
    <listOfParameters>
      <parameter sboTerm="SBO:0000153" id="k_IA" name="k_IA" value="10000" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Precursor I becomes input A</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000156" id="k_AI" name="k_AI" value="0.001" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Reverse of k_IA</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="k_AH" name="k_AH" value="30" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">A binds the transporter H</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000156" id="k_HA" name="k_HA" value="0.001" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Reverse of k_AH</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="k_HB" name="k_HB" value="100000" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">H releases A outside the cell, as B</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000156" id="k_BH" name="k_BH" value="0.001" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Reverse of k_HB</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="k_plus" name="k_plus" value="1000" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">B binds a receptor</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000156" id="k_minus" name="k_minus" value="5000" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">B leaves a receptor that is not full</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000156" id="k_minus_last" name="k_minus_last" value="500" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">B leaves a full receptor</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="k_AE" name="k_AE" value="200" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">A binds the learning signal</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000156" id="k_EA" name="k_EA" value="0.001" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Reverse of k_AE</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="k_AstarE" name="k_AstarE" value="200" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">The learning signal releases A as A*</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000156" id="k_EAstar" name="k_EAstar" value="0.001" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Reverse of k_AstarE</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="k_AstarA" name="k_AstarA" value="50" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">A* relaxes to A</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000156" id="k_AAstar" name="k_AAstar" value="0.001" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Reverse of k_AstarA</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="k_Astarh" name="k_Astarh" value="1000" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">A* binds the gene</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000156" id="k_hAstar" name="k_hAstar" value="100" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">A* leaves the gene</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="k_leak" name="k_leak" value="0.1" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">The inactive gene expresses H</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="k_h" name="k_h" value="1000" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">The active gene expresses H</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="k_H0" name="k_H0" value="0.3" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Leak of the weights</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="k_B0" name="k_B0" value="100" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Leak of the state B</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="Omega" name="Omega" value="10" units="item" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">System size: divides every bimolecular constant</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="bolus" name="bolus" value="50" units="item" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Size of one bolus (β)</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="k_clock" name="k_clock" value="10000" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Clock reaction that makes other tools' Gillespie solvers notice events</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="delivered_1" name="delivered_1" value="0" units="dimensionless" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Boli delivered to channel 1 after t = 0</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="delivered_2" name="delivered_2" value="0" units="dimensionless" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Boli delivered to channel 2 after t = 0</p></notes>
      </parameter>
    </listOfParameters>
    <listOfReactions>
      <reaction sboTerm="SBO:0000182" id="I1_to_A1" name="I1_to_A1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="I1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="A1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_IA </ci><ci> I1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000182" id="A1_to_I1" name="A1_to_I1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="A1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="I1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_AI </ci><ci> A1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="A1_H1_to_AH1" name="A1_H1_to_AH1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="A1" stoichiometry="1" constant="true"/>
          <speciesReference species="H1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="AH1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_AH </ci><ci> A1 </ci><ci> H1 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="AH1_to_A1_H1" name="AH1_to_A1_H1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="AH1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="A1" stoichiometry="1" constant="true"/>
          <speciesReference species="H1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_HA </ci><ci> AH1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000655" id="AH1_to_B_H1" name="AH1_to_B_H1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="AH1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="H1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_HB </ci><ci> AH1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000655" id="B_H1_to_AH1" name="B_H1_to_AH1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="H1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="AH1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_BH </ci><ci> B </ci><ci> H1 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="E5_1_A1_to_EA1" name="E5_1_A1_to_EA1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E5_1" stoichiometry="1" constant="true"/>
          <speciesReference species="A1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="EA1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_AE </ci><ci> E5_1 </ci><ci> A1 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="EA1_to_E5_1_A1" name="EA1_to_E5_1_A1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="EA1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E5_1" stoichiometry="1" constant="true"/>
          <speciesReference species="A1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_EA </ci><ci> EA1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="EA1_to_E5_1_Astar1" name="EA1_to_E5_1_Astar1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="EA1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E5_1" stoichiometry="1" constant="true"/>
          <speciesReference species="Astar1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_AstarE </ci><ci> EA1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="E5_1_Astar1_to_EA1" name="E5_1_Astar1_to_EA1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E5_1" stoichiometry="1" constant="true"/>
          <speciesReference species="Astar1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="EA1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_EAstar </ci><ci> E5_1 </ci><ci> Astar1 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000182" id="Astar1_to_A1" name="Astar1_to_A1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Astar1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="A1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_AstarA </ci><ci> Astar1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000182" id="A1_to_Astar1" name="A1_to_Astar1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="A1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Astar1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_AAstar </ci><ci> A1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="h0_1_Astar1_to_h_1" name="h0_1_Astar1_to_h_1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="h0_1" stoichiometry="1" constant="true"/>
          <speciesReference species="Astar1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="h_1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_Astarh </ci><ci> h0_1 </ci><ci> Astar1 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="h_1_to_h0_1_Astar1" name="h_1_to_h0_1_Astar1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="h_1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="h0_1" stoichiometry="1" constant="true"/>
          <speciesReference species="Astar1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_hAstar </ci><ci> h_1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000393" id="h0_1_to_H1_h0_1" name="h0_1_to_H1_h0_1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="h0_1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="H1" stoichiometry="1" constant="true"/>
          <speciesReference species="h0_1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_leak </ci><ci> h0_1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000393" id="h_1_to_H1_h_1" name="h_1_to_H1_h_1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="h_1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="H1" stoichiometry="1" constant="true"/>
          <speciesReference species="h_1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_h </ci><ci> h_1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000179" id="H1_to_nothing" name="H1_to_nothing" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="H1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_H0 </ci><ci> H1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="B_E0_1_to_E1_1" name="B_E0_1_to_E1_1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E0_1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E1_1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_plus </ci><ci> B </ci><ci> E0_1 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="E1_1_to_B_E0_1" name="E1_1_to_B_E0_1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E1_1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E0_1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_minus </ci><ci> E1_1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="B_E1_1_to_E2_1" name="B_E1_1_to_E2_1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E1_1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E2_1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_plus </ci><ci> B </ci><ci> E1_1 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="E2_1_to_B_E1_1" name="E2_1_to_B_E1_1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E2_1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E1_1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_minus </ci><ci> E2_1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="B_E2_1_to_E3_1" name="B_E2_1_to_E3_1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E2_1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E3_1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_plus </ci><ci> B </ci><ci> E2_1 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="E3_1_to_B_E2_1" name="E3_1_to_B_E2_1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E3_1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E2_1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_minus </ci><ci> E3_1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="B_E3_1_to_E4_1" name="B_E3_1_to_E4_1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E3_1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E4_1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_plus </ci><ci> B </ci><ci> E3_1 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="E4_1_to_B_E3_1" name="E4_1_to_B_E3_1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E4_1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E3_1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_minus </ci><ci> E4_1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="B_E4_1_to_E5_1" name="B_E4_1_to_E5_1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E4_1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E5_1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_plus </ci><ci> B </ci><ci> E4_1 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="E5_1_to_B_E4_1" name="E5_1_to_B_E4_1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E5_1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E4_1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_minus_last </ci><ci> E5_1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000182" id="I2_to_A2" name="I2_to_A2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="I2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_IA </ci><ci> I2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000182" id="A2_to_I2" name="A2_to_I2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="I2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_AI </ci><ci> A2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="A2_H2_to_AH2" name="A2_H2_to_AH2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
          <speciesReference species="H2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="AH2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_AH </ci><ci> A2 </ci><ci> H2 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="AH2_to_A2_H2" name="AH2_to_A2_H2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="AH2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
          <speciesReference species="H2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_HA </ci><ci> AH2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000655" id="AH2_to_B_H2" name="AH2_to_B_H2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="AH2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="H2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_HB </ci><ci> AH2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000655" id="B_H2_to_AH2" name="B_H2_to_AH2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="H2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="AH2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_BH </ci><ci> B </ci><ci> H2 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="E5_2_A2_to_EA2" name="E5_2_A2_to_EA2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E5_2" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="EA2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_AE </ci><ci> E5_2 </ci><ci> A2 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="EA2_to_E5_2_A2" name="EA2_to_E5_2_A2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="EA2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E5_2" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_EA </ci><ci> EA2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="EA2_to_E5_2_Astar2" name="EA2_to_E5_2_Astar2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="EA2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E5_2" stoichiometry="1" constant="true"/>
          <speciesReference species="Astar2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_AstarE </ci><ci> EA2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="E5_2_Astar2_to_EA2" name="E5_2_Astar2_to_EA2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E5_2" stoichiometry="1" constant="true"/>
          <speciesReference species="Astar2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="EA2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_EAstar </ci><ci> E5_2 </ci><ci> Astar2 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000182" id="Astar2_to_A2" name="Astar2_to_A2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Astar2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_AstarA </ci><ci> Astar2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000182" id="A2_to_Astar2" name="A2_to_Astar2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Astar2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_AAstar </ci><ci> A2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="h0_2_Astar2_to_h_2" name="h0_2_Astar2_to_h_2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="h0_2" stoichiometry="1" constant="true"/>
          <speciesReference species="Astar2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="h_2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_Astarh </ci><ci> h0_2 </ci><ci> Astar2 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="h_2_to_h0_2_Astar2" name="h_2_to_h0_2_Astar2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="h_2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="h0_2" stoichiometry="1" constant="true"/>
          <speciesReference species="Astar2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_hAstar </ci><ci> h_2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000393" id="h0_2_to_H2_h0_2" name="h0_2_to_H2_h0_2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="h0_2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="H2" stoichiometry="1" constant="true"/>
          <speciesReference species="h0_2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_leak </ci><ci> h0_2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000393" id="h_2_to_H2_h_2" name="h_2_to_H2_h_2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="h_2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="H2" stoichiometry="1" constant="true"/>
          <speciesReference species="h_2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_h </ci><ci> h_2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000179" id="H2_to_nothing" name="H2_to_nothing" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="H2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_H0 </ci><ci> H2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="B_E0_2_to_E1_2" name="B_E0_2_to_E1_2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E0_2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E1_2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_plus </ci><ci> B </ci><ci> E0_2 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="E1_2_to_B_E0_2" name="E1_2_to_B_E0_2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E1_2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E0_2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_minus </ci><ci> E1_2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="B_E1_2_to_E2_2" name="B_E1_2_to_E2_2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E1_2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E2_2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_plus </ci><ci> B </ci><ci> E1_2 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="E2_2_to_B_E1_2" name="E2_2_to_B_E1_2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E2_2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E1_2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_minus </ci><ci> E2_2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="B_E2_2_to_E3_2" name="B_E2_2_to_E3_2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E2_2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E3_2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_plus </ci><ci> B </ci><ci> E2_2 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="E3_2_to_B_E2_2" name="E3_2_to_B_E2_2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E3_2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E2_2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_minus </ci><ci> E3_2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="B_E3_2_to_E4_2" name="B_E3_2_to_E4_2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E3_2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E4_2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_plus </ci><ci> B </ci><ci> E3_2 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="E4_2_to_B_E3_2" name="E4_2_to_B_E3_2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E4_2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E3_2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_minus </ci><ci> E4_2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="B_E4_2_to_E5_2" name="B_E4_2_to_E5_2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E4_2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E5_2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_plus </ci><ci> B </ci><ci> E4_2 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="E5_2_to_B_E4_2" name="E5_2_to_B_E4_2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E5_2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E4_2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_minus_last </ci><ci> E5_2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000179" id="B_to_nothing" name="B_to_nothing" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_B0 </ci><ci> B </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="tick_to_tick" name="tick_to_tick" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="tick" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="tick" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_clock </ci><ci> tick </ci></apply></math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
    <listOfEvents>
      <event id="bolus_A1_1" name="Bolus 1 on channel 1" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.28</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="I1">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> I1 </ci><ci> bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="delivered_1">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> delivered_1 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event id="bolus_A1_2" name="Bolus 2 on channel 1" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.48</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="I1">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> I1 </ci><ci> bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="delivered_1">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> delivered_1 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event id="bolus_A1_3" name="Bolus 3 on channel 1" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.56</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="I1">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> I1 </ci><ci> bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="delivered_1">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> delivered_1 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event id="bolus_A1_4" name="Bolus 4 on channel 1" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.64</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="I1">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> I1 </ci><ci> bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="delivered_1">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> delivered_1 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event id="bolus_A1_5" name="Bolus 5 on channel 1" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.72</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="I1">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> I1 </ci><ci> bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="delivered_1">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> delivered_1 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event id="bolus_A1_6" name="Bolus 6 on channel 1" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.8</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="I1">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> I1 </ci><ci> bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="delivered_1">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> delivered_1 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event id="bolus_A1_7" name="Bolus 7 on channel 1" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.88</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="I1">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> I1 </ci><ci> bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="delivered_1">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> delivered_1 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event id="bolus_A1_8" name="Bolus 8 on channel 1" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.96</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="I1">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> I1 </ci><ci> bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="delivered_1">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> delivered_1 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event id="bolus_A1_9" name="Bolus 9 on channel 1" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">1.04</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="I1">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> I1 </ci><ci> bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="delivered_1">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> delivered_1 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event id="bolus_A2_1" name="Bolus 1 on channel 2" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.08</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="I2">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> I2 </ci><ci> bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="delivered_2">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> delivered_2 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event id="bolus_A2_2" name="Bolus 2 on channel 2" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.4847</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="I2">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> I2 </ci><ci> bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="delivered_2">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> delivered_2 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event id="bolus_A2_3" name="Bolus 3 on channel 2" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.5647</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="I2">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> I2 </ci><ci> bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="delivered_2">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> delivered_2 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event id="bolus_A2_4" name="Bolus 4 on channel 2" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.6447</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="I2">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> I2 </ci><ci> bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="delivered_2">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> delivered_2 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event id="bolus_A2_5" name="Bolus 5 on channel 2" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.7247</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="I2">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> I2 </ci><ci> bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="delivered_2">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> delivered_2 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event id="bolus_A2_6" name="Bolus 6 on channel 2" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.8047</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="I2">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> I2 </ci><ci> bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="delivered_2">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> delivered_2 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event id="bolus_A2_7" name="Bolus 7 on channel 2" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.8847</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="I2">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> I2 </ci><ci> bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="delivered_2">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> delivered_2 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event id="bolus_A2_8" name="Bolus 8 on channel 2" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.9647</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="I2">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> I2 </ci><ci> bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="delivered_2">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> delivered_2 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event id="bolus_A2_9" name="Bolus 9 on channel 2" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">1.0447</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="I2">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> I2 </ci><ci> bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="delivered_2">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> delivered_2 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event id="bolus_A2_10" name="Bolus 10 on channel 2" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">1.28</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="I2">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> I2 </ci><ci> bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="delivered_2">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> delivered_2 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
    </listOfEvents>
    <layout:listOfLayouts xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
      <layout:layout layout:id="layout_1" layout:name="Forward reactions, every channel">
        <layout:dimensions layout:width="860" layout:height="980"/>
        <layout:listOfCompartmentGlyphs>
          <layout:compartmentGlyph layout:id="glyph_extracellular" layout:compartment="extracellular" layout:order="0">
            <layout:boundingBox><layout:position layout:x="0" layout:y="0"/><layout:dimensions layout:width="860" layout:height="980"/></layout:boundingBox>
          </layout:compartmentGlyph>
          <layout:compartmentGlyph layout:id="glyph_cell1" layout:compartment="cell1" layout:order="1">
            <layout:boundingBox><layout:position layout:x="50" layout:y="40"/><layout:dimensions layout:width="675" layout:height="362"/></layout:boundingBox>
          </layout:compartmentGlyph>
          <layout:compartmentGlyph layout:id="glyph_cell2" layout:compartment="cell2" layout:order="2">
            <layout:boundingBox><layout:position layout:x="50" layout:y="515"/><layout:dimensions layout:width="675" layout:height="362"/></layout:boundingBox>
          </layout:compartmentGlyph>
        </layout:listOfCompartmentGlyphs>
        <layout:listOfSpeciesGlyphs>
          <layout:speciesGlyph layout:id="glyph_I1_at_1" layout:species="I1">
            <layout:boundingBox><layout:position layout:x="101" layout:y="82"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_A1_at_2" layout:species="A1">
            <layout:boundingBox><layout:position layout:x="251" layout:y="82"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_H1_at_3" layout:species="H1">
            <layout:boundingBox><layout:position layout:x="571" layout:y="152"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_AH1_at_4" layout:species="AH1">
            <layout:boundingBox><layout:position layout:x="571" layout:y="82"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_B_at_5" layout:species="B">
            <layout:boundingBox><layout:position layout:x="761" layout:y="82"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E5_1_at_6" layout:species="E5_1">
            <layout:boundingBox><layout:position layout:x="101" layout:y="207"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_EA1_at_7" layout:species="EA1">
            <layout:boundingBox><layout:position layout:x="201" layout:y="207"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_Astar1_at_8" layout:species="Astar1">
            <layout:boundingBox><layout:position layout:x="301" layout:y="277"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_h0_1_at_9" layout:species="h0_1">
            <layout:boundingBox><layout:position layout:x="391" layout:y="197"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_h_1_at_10" layout:species="h_1">
            <layout:boundingBox><layout:position layout:x="471" layout:y="277"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_B_at_11" layout:species="B">
            <layout:boundingBox><layout:position layout:x="359" layout:y="442"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E0_1_at_12" layout:species="E0_1">
            <layout:boundingBox><layout:position layout:x="59" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E1_1_at_13" layout:species="E1_1">
            <layout:boundingBox><layout:position layout:x="179" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E2_1_at_14" layout:species="E2_1">
            <layout:boundingBox><layout:position layout:x="299" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E3_1_at_15" layout:species="E3_1">
            <layout:boundingBox><layout:position layout:x="419" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E4_1_at_16" layout:species="E4_1">
            <layout:boundingBox><layout:position layout:x="539" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E5_1_at_17" layout:species="E5_1">
            <layout:boundingBox><layout:position layout:x="659" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_I2_at_18" layout:species="I2">
            <layout:boundingBox><layout:position layout:x="101" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_A2_at_19" layout:species="A2">
            <layout:boundingBox><layout:position layout:x="251" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_H2_at_20" layout:species="H2">
            <layout:boundingBox><layout:position layout:x="571" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_AH2_at_21" layout:species="AH2">
            <layout:boundingBox><layout:position layout:x="571" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_B_at_22" layout:species="B">
            <layout:boundingBox><layout:position layout:x="761" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E5_2_at_23" layout:species="E5_2">
            <layout:boundingBox><layout:position layout:x="101" layout:y="682"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_EA2_at_24" layout:species="EA2">
            <layout:boundingBox><layout:position layout:x="201" layout:y="682"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_Astar2_at_25" layout:species="Astar2">
            <layout:boundingBox><layout:position layout:x="301" layout:y="752"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_h0_2_at_26" layout:species="h0_2">
            <layout:boundingBox><layout:position layout:x="391" layout:y="672"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_h_2_at_27" layout:species="h_2">
            <layout:boundingBox><layout:position layout:x="471" layout:y="752"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_B_at_28" layout:species="B">
            <layout:boundingBox><layout:position layout:x="359" layout:y="917"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E0_2_at_29" layout:species="E0_2">
            <layout:boundingBox><layout:position layout:x="59" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E1_2_at_30" layout:species="E1_2">
            <layout:boundingBox><layout:position layout:x="179" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E2_2_at_31" layout:species="E2_2">
            <layout:boundingBox><layout:position layout:x="299" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E3_2_at_32" layout:species="E3_2">
            <layout:boundingBox><layout:position layout:x="419" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E4_2_at_33" layout:species="E4_2">
            <layout:boundingBox><layout:position layout:x="539" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E5_2_at_34" layout:species="E5_2">
            <layout:boundingBox><layout:position layout:x="659" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
        </layout:listOfSpeciesGlyphs>
        <layout:listOfReactionGlyphs>
          <layout:reactionGlyph layout:id="glyph_I1_to_A1" layout:reaction="I1_to_A1">
            <layout:boundingBox><layout:position layout:x="201" layout:y="91"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_I1_to_A1_1" layout:speciesGlyph="glyph_I1_at_1" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="205" layout:y="95"/><layout:end layout:x="162" layout:y="95"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_I1_to_A1_2" layout:speciesGlyph="glyph_A1_at_2" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="205" layout:y="95"/><layout:end layout:x="248" layout:y="95"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_A1_H1_to_AH1" layout:reaction="A1_H1_to_AH1">
            <layout:boundingBox><layout:position layout:x="476" layout:y="91"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_A1_H1_to_AH1_1" layout:speciesGlyph="glyph_A1_at_2" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="480" layout:y="95"/><layout:end layout:x="312" layout:y="95"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A1_H1_to_AH1_2" layout:speciesGlyph="glyph_H1_at_3" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="480" layout:y="95"/><layout:end layout:x="572.6" layout:y="149"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A1_H1_to_AH1_3" layout:speciesGlyph="glyph_AH1_at_4" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="480" layout:y="95"/><layout:end layout:x="568" layout:y="95"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_AH1_to_B_H1" layout:reaction="AH1_to_B_H1">
            <layout:boundingBox><layout:position layout:x="721" layout:y="91"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_AH1_to_B_H1_1" layout:speciesGlyph="glyph_AH1_at_4" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="725" layout:y="95"/><layout:end layout:x="632" layout:y="95"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AH1_to_B_H1_2" layout:speciesGlyph="glyph_B_at_5" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="725" layout:y="95"/><layout:end layout:x="758" layout:y="95"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AH1_to_B_H1_3" layout:speciesGlyph="glyph_H1_at_3" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="725" layout:y="95"/><layout:end layout:x="628.6" layout:y="149"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_E5_1_A1_to_EA1" layout:reaction="E5_1_A1_to_EA1">
            <layout:boundingBox><layout:position layout:x="176" layout:y="156"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_E5_1_A1_to_EA1_1" layout:speciesGlyph="glyph_E5_1_at_6" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="160"/><layout:end layout:x="143.3" layout:y="204"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_E5_1_A1_to_EA1_2" layout:speciesGlyph="glyph_A1_at_2" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="160"/><layout:end layout:x="255.4" layout:y="111"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_E5_1_A1_to_EA1_3" layout:speciesGlyph="glyph_EA1_at_7" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="160"/><layout:end layout:x="216.7" layout:y="204"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_EA1_to_E5_1_Astar1" layout:reaction="EA1_to_E5_1_Astar1">
            <layout:boundingBox><layout:position layout:x="176" layout:y="286"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_EA1_to_E5_1_Astar1_1" layout:speciesGlyph="glyph_EA1_at_7" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="290"/><layout:end layout:x="218.6" layout:y="236"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_EA1_to_E5_1_Astar1_2" layout:speciesGlyph="glyph_E5_1_at_6" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="290"/><layout:end layout:x="141.4" layout:y="236"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_EA1_to_E5_1_Astar1_3" layout:speciesGlyph="glyph_Astar1_at_8" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="290"/><layout:end layout:x="298" layout:y="290"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_Astar1_to_A1" layout:reaction="Astar1_to_A1">
            <layout:boundingBox><layout:position layout:x="301" layout:y="171"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_Astar1_to_A1_1" layout:speciesGlyph="glyph_Astar1_at_8" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="305" layout:y="175"/><layout:end layout:x="326.5" layout:y="274"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_Astar1_to_A1_2" layout:speciesGlyph="glyph_A1_at_2" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="305" layout:y="175"/><layout:end layout:x="285" layout:y="111"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_h0_1_Astar1_to_h_1" layout:reaction="h0_1_Astar1_to_h_1">
            <layout:boundingBox><layout:position layout:x="416" layout:y="286"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_1_Astar1_to_h_1_1" layout:speciesGlyph="glyph_h0_1_at_9" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="420" layout:y="290"/><layout:end layout:x="420" layout:y="226"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_1_Astar1_to_h_1_2" layout:speciesGlyph="glyph_Astar1_at_8" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="420" layout:y="290"/><layout:end layout:x="362" layout:y="290"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_1_Astar1_to_h_1_3" layout:speciesGlyph="glyph_h_1_at_10" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="420" layout:y="290"/><layout:end layout:x="468" layout:y="290"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_h0_1_to_H1_h0_1" layout:reaction="h0_1_to_H1_h0_1">
            <layout:boundingBox><layout:position layout:x="501" layout:y="171"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_1_to_H1_h0_1_1" layout:speciesGlyph="glyph_h0_1_at_9" layout:role="modifier">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="452" layout:y="196.8"/><layout:end layout:x="505" layout:y="175"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_1_to_H1_h0_1_2" layout:speciesGlyph="glyph_H1_at_3" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="505" layout:y="175"/><layout:end layout:x="568" layout:y="168.4"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_h_1_to_H1_h_1" layout:reaction="h_1_to_H1_h_1">
            <layout:boundingBox><layout:position layout:x="596" layout:y="241"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_h_1_to_H1_h_1_1" layout:speciesGlyph="glyph_h_1_at_10" layout:role="modifier">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="532" layout:y="275.6"/><layout:end layout:x="600" layout:y="245"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h_1_to_H1_h_1_2" layout:speciesGlyph="glyph_H1_at_3" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="600" layout:y="245"/><layout:end layout:x="600" layout:y="181"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_H1_to_nothing" layout:reaction="H1_to_nothing">
            <layout:boundingBox><layout:position layout:x="676" layout:y="196"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_H1_to_nothing_1" layout:speciesGlyph="glyph_H1_at_3" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="680" layout:y="200"/><layout:end layout:x="632" layout:y="179"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E0_1_to_E1_1" layout:reaction="B_E0_1_to_E1_1">
            <layout:boundingBox><layout:position layout:x="144" layout:y="378"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_1_to_E1_1_1" layout:speciesGlyph="glyph_B_at_11" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="148" layout:y="382"/><layout:end layout:x="356" layout:y="445.3"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_1_to_E1_1_2" layout:speciesGlyph="glyph_E0_1_at_12" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="148" layout:y="382"/><layout:end layout:x="120" layout:y="371.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_1_to_E1_1_3" layout:speciesGlyph="glyph_E1_1_at_13" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="148" layout:y="382"/><layout:end layout:x="176" layout:y="371.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E1_1_to_E2_1" layout:reaction="B_E1_1_to_E2_1">
            <layout:boundingBox><layout:position layout:x="264" layout:y="378"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E1_1_to_E2_1_1" layout:speciesGlyph="glyph_B_at_11" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="268" layout:y="382"/><layout:end layout:x="361.7" layout:y="439"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E1_1_to_E2_1_2" layout:speciesGlyph="glyph_E1_1_at_13" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="268" layout:y="382"/><layout:end layout:x="240" layout:y="371.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E1_1_to_E2_1_3" layout:speciesGlyph="glyph_E2_1_at_14" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="268" layout:y="382"/><layout:end layout:x="296" layout:y="371.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E2_1_to_E3_1" layout:reaction="B_E2_1_to_E3_1">
            <layout:boundingBox><layout:position layout:x="384" layout:y="378"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E2_1_to_E3_1_1" layout:speciesGlyph="glyph_B_at_11" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="388" layout:y="382"/><layout:end layout:x="388" layout:y="439"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E2_1_to_E3_1_2" layout:speciesGlyph="glyph_E2_1_at_14" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="388" layout:y="382"/><layout:end layout:x="360" layout:y="371.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E2_1_to_E3_1_3" layout:speciesGlyph="glyph_E3_1_at_15" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="388" layout:y="382"/><layout:end layout:x="416" layout:y="371.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E3_1_to_E4_1" layout:reaction="B_E3_1_to_E4_1">
            <layout:boundingBox><layout:position layout:x="504" layout:y="378"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E3_1_to_E4_1_1" layout:speciesGlyph="glyph_B_at_11" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="508" layout:y="382"/><layout:end layout:x="414.3" layout:y="439"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E3_1_to_E4_1_2" layout:speciesGlyph="glyph_E3_1_at_15" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="508" layout:y="382"/><layout:end layout:x="480" layout:y="371.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E3_1_to_E4_1_3" layout:speciesGlyph="glyph_E4_1_at_16" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="508" layout:y="382"/><layout:end layout:x="536" layout:y="371.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E4_1_to_E5_1" layout:reaction="B_E4_1_to_E5_1">
            <layout:boundingBox><layout:position layout:x="624" layout:y="378"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E4_1_to_E5_1_1" layout:speciesGlyph="glyph_B_at_11" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="628" layout:y="382"/><layout:end layout:x="420" layout:y="445.3"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E4_1_to_E5_1_2" layout:speciesGlyph="glyph_E4_1_at_16" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="628" layout:y="382"/><layout:end layout:x="600" layout:y="371.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E4_1_to_E5_1_3" layout:speciesGlyph="glyph_E5_1_at_17" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="628" layout:y="382"/><layout:end layout:x="656" layout:y="371.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_I2_to_A2" layout:reaction="I2_to_A2">
            <layout:boundingBox><layout:position layout:x="201" layout:y="566"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_I2_to_A2_1" layout:speciesGlyph="glyph_I2_at_18" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="205" layout:y="570"/><layout:end layout:x="162" layout:y="570"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_I2_to_A2_2" layout:speciesGlyph="glyph_A2_at_19" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="205" layout:y="570"/><layout:end layout:x="248" layout:y="570"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_A2_H2_to_AH2" layout:reaction="A2_H2_to_AH2">
            <layout:boundingBox><layout:position layout:x="476" layout:y="566"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_A2_H2_to_AH2_1" layout:speciesGlyph="glyph_A2_at_19" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="480" layout:y="570"/><layout:end layout:x="312" layout:y="570"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A2_H2_to_AH2_2" layout:speciesGlyph="glyph_H2_at_20" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="480" layout:y="570"/><layout:end layout:x="572.6" layout:y="624"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A2_H2_to_AH2_3" layout:speciesGlyph="glyph_AH2_at_21" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="480" layout:y="570"/><layout:end layout:x="568" layout:y="570"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_AH2_to_B_H2" layout:reaction="AH2_to_B_H2">
            <layout:boundingBox><layout:position layout:x="721" layout:y="566"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_AH2_to_B_H2_1" layout:speciesGlyph="glyph_AH2_at_21" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="725" layout:y="570"/><layout:end layout:x="632" layout:y="570"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AH2_to_B_H2_2" layout:speciesGlyph="glyph_B_at_22" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="725" layout:y="570"/><layout:end layout:x="758" layout:y="570"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AH2_to_B_H2_3" layout:speciesGlyph="glyph_H2_at_20" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="725" layout:y="570"/><layout:end layout:x="628.6" layout:y="624"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_E5_2_A2_to_EA2" layout:reaction="E5_2_A2_to_EA2">
            <layout:boundingBox><layout:position layout:x="176" layout:y="631"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_E5_2_A2_to_EA2_1" layout:speciesGlyph="glyph_E5_2_at_23" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="635"/><layout:end layout:x="143.3" layout:y="679"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_E5_2_A2_to_EA2_2" layout:speciesGlyph="glyph_A2_at_19" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="635"/><layout:end layout:x="255.4" layout:y="586"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_E5_2_A2_to_EA2_3" layout:speciesGlyph="glyph_EA2_at_24" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="635"/><layout:end layout:x="216.7" layout:y="679"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_EA2_to_E5_2_Astar2" layout:reaction="EA2_to_E5_2_Astar2">
            <layout:boundingBox><layout:position layout:x="176" layout:y="761"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_EA2_to_E5_2_Astar2_1" layout:speciesGlyph="glyph_EA2_at_24" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="765"/><layout:end layout:x="218.6" layout:y="711"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_EA2_to_E5_2_Astar2_2" layout:speciesGlyph="glyph_E5_2_at_23" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="765"/><layout:end layout:x="141.4" layout:y="711"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_EA2_to_E5_2_Astar2_3" layout:speciesGlyph="glyph_Astar2_at_25" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="765"/><layout:end layout:x="298" layout:y="765"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_Astar2_to_A2" layout:reaction="Astar2_to_A2">
            <layout:boundingBox><layout:position layout:x="301" layout:y="646"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_Astar2_to_A2_1" layout:speciesGlyph="glyph_Astar2_at_25" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="305" layout:y="650"/><layout:end layout:x="326.5" layout:y="749"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_Astar2_to_A2_2" layout:speciesGlyph="glyph_A2_at_19" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="305" layout:y="650"/><layout:end layout:x="285" layout:y="586"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_h0_2_Astar2_to_h_2" layout:reaction="h0_2_Astar2_to_h_2">
            <layout:boundingBox><layout:position layout:x="416" layout:y="761"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_2_Astar2_to_h_2_1" layout:speciesGlyph="glyph_h0_2_at_26" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="420" layout:y="765"/><layout:end layout:x="420" layout:y="701"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_2_Astar2_to_h_2_2" layout:speciesGlyph="glyph_Astar2_at_25" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="420" layout:y="765"/><layout:end layout:x="362" layout:y="765"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_2_Astar2_to_h_2_3" layout:speciesGlyph="glyph_h_2_at_27" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="420" layout:y="765"/><layout:end layout:x="468" layout:y="765"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_h0_2_to_H2_h0_2" layout:reaction="h0_2_to_H2_h0_2">
            <layout:boundingBox><layout:position layout:x="501" layout:y="646"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_2_to_H2_h0_2_1" layout:speciesGlyph="glyph_h0_2_at_26" layout:role="modifier">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="452" layout:y="671.8"/><layout:end layout:x="505" layout:y="650"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_2_to_H2_h0_2_2" layout:speciesGlyph="glyph_H2_at_20" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="505" layout:y="650"/><layout:end layout:x="568" layout:y="643.4"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_h_2_to_H2_h_2" layout:reaction="h_2_to_H2_h_2">
            <layout:boundingBox><layout:position layout:x="596" layout:y="716"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_h_2_to_H2_h_2_1" layout:speciesGlyph="glyph_h_2_at_27" layout:role="modifier">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="532" layout:y="750.6"/><layout:end layout:x="600" layout:y="720"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h_2_to_H2_h_2_2" layout:speciesGlyph="glyph_H2_at_20" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="600" layout:y="720"/><layout:end layout:x="600" layout:y="656"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_H2_to_nothing" layout:reaction="H2_to_nothing">
            <layout:boundingBox><layout:position layout:x="676" layout:y="671"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_H2_to_nothing_1" layout:speciesGlyph="glyph_H2_at_20" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="680" layout:y="675"/><layout:end layout:x="632" layout:y="654"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E0_2_to_E1_2" layout:reaction="B_E0_2_to_E1_2">
            <layout:boundingBox><layout:position layout:x="144" layout:y="853"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_2_to_E1_2_1" layout:speciesGlyph="glyph_B_at_28" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="148" layout:y="857"/><layout:end layout:x="356" layout:y="920.3"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_2_to_E1_2_2" layout:speciesGlyph="glyph_E0_2_at_29" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="148" layout:y="857"/><layout:end layout:x="120" layout:y="846.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_2_to_E1_2_3" layout:speciesGlyph="glyph_E1_2_at_30" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="148" layout:y="857"/><layout:end layout:x="176" layout:y="846.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E1_2_to_E2_2" layout:reaction="B_E1_2_to_E2_2">
            <layout:boundingBox><layout:position layout:x="264" layout:y="853"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E1_2_to_E2_2_1" layout:speciesGlyph="glyph_B_at_28" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="268" layout:y="857"/><layout:end layout:x="361.7" layout:y="914"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E1_2_to_E2_2_2" layout:speciesGlyph="glyph_E1_2_at_30" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="268" layout:y="857"/><layout:end layout:x="240" layout:y="846.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E1_2_to_E2_2_3" layout:speciesGlyph="glyph_E2_2_at_31" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="268" layout:y="857"/><layout:end layout:x="296" layout:y="846.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E2_2_to_E3_2" layout:reaction="B_E2_2_to_E3_2">
            <layout:boundingBox><layout:position layout:x="384" layout:y="853"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E2_2_to_E3_2_1" layout:speciesGlyph="glyph_B_at_28" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="388" layout:y="857"/><layout:end layout:x="388" layout:y="914"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E2_2_to_E3_2_2" layout:speciesGlyph="glyph_E2_2_at_31" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="388" layout:y="857"/><layout:end layout:x="360" layout:y="846.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E2_2_to_E3_2_3" layout:speciesGlyph="glyph_E3_2_at_32" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="388" layout:y="857"/><layout:end layout:x="416" layout:y="846.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E3_2_to_E4_2" layout:reaction="B_E3_2_to_E4_2">
            <layout:boundingBox><layout:position layout:x="504" layout:y="853"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E3_2_to_E4_2_1" layout:speciesGlyph="glyph_B_at_28" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="508" layout:y="857"/><layout:end layout:x="414.3" layout:y="914"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E3_2_to_E4_2_2" layout:speciesGlyph="glyph_E3_2_at_32" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="508" layout:y="857"/><layout:end layout:x="480" layout:y="846.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E3_2_to_E4_2_3" layout:speciesGlyph="glyph_E4_2_at_33" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="508" layout:y="857"/><layout:end layout:x="536" layout:y="846.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E4_2_to_E5_2" layout:reaction="B_E4_2_to_E5_2">
            <layout:boundingBox><layout:position layout:x="624" layout:y="853"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E4_2_to_E5_2_1" layout:speciesGlyph="glyph_B_at_28" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="628" layout:y="857"/><layout:end layout:x="420" layout:y="920.3"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E4_2_to_E5_2_2" layout:speciesGlyph="glyph_E4_2_at_33" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="628" layout:y="857"/><layout:end layout:x="600" layout:y="846.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E4_2_to_E5_2_3" layout:speciesGlyph="glyph_E5_2_at_34" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="628" layout:y="857"/><layout:end layout:x="656" layout:y="846.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_to_nothing" layout:reaction="B_to_nothing">
            <layout:boundingBox><layout:position layout:x="786" layout:y="171"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_to_nothing_1" layout:speciesGlyph="glyph_B_at_5" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="790" layout:y="175"/><layout:end layout:x="790" layout:y="111"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
        </layout:listOfReactionGlyphs>
        <layout:listOfTextGlyphs>
          <layout:textGlyph layout:id="glyph_extracellular_label" layout:graphicalObject="glyph_extracellular" layout:originOfText="extracellular">
            <layout:boundingBox><layout:position layout:x="10" layout:y="6"/><layout:dimensions layout:width="117" layout:height="18"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_cell1_label" layout:graphicalObject="glyph_cell1" layout:originOfText="cell1">
            <layout:boundingBox><layout:position layout:x="60" layout:y="46"/><layout:dimensions layout:width="45" layout:height="18"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_cell2_label" layout:graphicalObject="glyph_cell2" layout:originOfText="cell2">
            <layout:boundingBox><layout:position layout:x="60" layout:y="521"/><layout:dimensions layout:width="45" layout:height="18"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_I1_at_1_label" layout:graphicalObject="glyph_I1_at_1" layout:originOfText="I1">
            <layout:boundingBox><layout:position layout:x="101" layout:y="82"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A1_at_2_label" layout:graphicalObject="glyph_A1_at_2" layout:originOfText="A1">
            <layout:boundingBox><layout:position layout:x="251" layout:y="82"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_H1_at_3_label" layout:graphicalObject="glyph_H1_at_3" layout:originOfText="H1">
            <layout:boundingBox><layout:position layout:x="571" layout:y="152"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AH1_at_4_label" layout:graphicalObject="glyph_AH1_at_4" layout:originOfText="AH1">
            <layout:boundingBox><layout:position layout:x="571" layout:y="82"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_at_5_label" layout:graphicalObject="glyph_B_at_5" layout:originOfText="B">
            <layout:boundingBox><layout:position layout:x="761" layout:y="82"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E5_1_at_6_label" layout:graphicalObject="glyph_E5_1_at_6" layout:originOfText="E5_1">
            <layout:boundingBox><layout:position layout:x="101" layout:y="207"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_EA1_at_7_label" layout:graphicalObject="glyph_EA1_at_7" layout:originOfText="EA1">
            <layout:boundingBox><layout:position layout:x="201" layout:y="207"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_Astar1_at_8_label" layout:graphicalObject="glyph_Astar1_at_8" layout:originOfText="Astar1">
            <layout:boundingBox><layout:position layout:x="301" layout:y="277"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h0_1_at_9_label" layout:graphicalObject="glyph_h0_1_at_9" layout:originOfText="h0_1">
            <layout:boundingBox><layout:position layout:x="391" layout:y="197"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h_1_at_10_label" layout:graphicalObject="glyph_h_1_at_10" layout:originOfText="h_1">
            <layout:boundingBox><layout:position layout:x="471" layout:y="277"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_at_11_label" layout:graphicalObject="glyph_B_at_11" layout:originOfText="B">
            <layout:boundingBox><layout:position layout:x="359" layout:y="442"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E0_1_at_12_label" layout:graphicalObject="glyph_E0_1_at_12" layout:originOfText="E0_1">
            <layout:boundingBox><layout:position layout:x="59" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E1_1_at_13_label" layout:graphicalObject="glyph_E1_1_at_13" layout:originOfText="E1_1">
            <layout:boundingBox><layout:position layout:x="179" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E2_1_at_14_label" layout:graphicalObject="glyph_E2_1_at_14" layout:originOfText="E2_1">
            <layout:boundingBox><layout:position layout:x="299" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E3_1_at_15_label" layout:graphicalObject="glyph_E3_1_at_15" layout:originOfText="E3_1">
            <layout:boundingBox><layout:position layout:x="419" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E4_1_at_16_label" layout:graphicalObject="glyph_E4_1_at_16" layout:originOfText="E4_1">
            <layout:boundingBox><layout:position layout:x="539" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E5_1_at_17_label" layout:graphicalObject="glyph_E5_1_at_17" layout:originOfText="E5_1">
            <layout:boundingBox><layout:position layout:x="659" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_I2_at_18_label" layout:graphicalObject="glyph_I2_at_18" layout:originOfText="I2">
            <layout:boundingBox><layout:position layout:x="101" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A2_at_19_label" layout:graphicalObject="glyph_A2_at_19" layout:originOfText="A2">
            <layout:boundingBox><layout:position layout:x="251" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_H2_at_20_label" layout:graphicalObject="glyph_H2_at_20" layout:originOfText="H2">
            <layout:boundingBox><layout:position layout:x="571" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AH2_at_21_label" layout:graphicalObject="glyph_AH2_at_21" layout:originOfText="AH2">
            <layout:boundingBox><layout:position layout:x="571" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_at_22_label" layout:graphicalObject="glyph_B_at_22" layout:originOfText="B">
            <layout:boundingBox><layout:position layout:x="761" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E5_2_at_23_label" layout:graphicalObject="glyph_E5_2_at_23" layout:originOfText="E5_2">
            <layout:boundingBox><layout:position layout:x="101" layout:y="682"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_EA2_at_24_label" layout:graphicalObject="glyph_EA2_at_24" layout:originOfText="EA2">
            <layout:boundingBox><layout:position layout:x="201" layout:y="682"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_Astar2_at_25_label" layout:graphicalObject="glyph_Astar2_at_25" layout:originOfText="Astar2">
            <layout:boundingBox><layout:position layout:x="301" layout:y="752"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h0_2_at_26_label" layout:graphicalObject="glyph_h0_2_at_26" layout:originOfText="h0_2">
            <layout:boundingBox><layout:position layout:x="391" layout:y="672"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h_2_at_27_label" layout:graphicalObject="glyph_h_2_at_27" layout:originOfText="h_2">
            <layout:boundingBox><layout:position layout:x="471" layout:y="752"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_at_28_label" layout:graphicalObject="glyph_B_at_28" layout:originOfText="B">
            <layout:boundingBox><layout:position layout:x="359" layout:y="917"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E0_2_at_29_label" layout:graphicalObject="glyph_E0_2_at_29" layout:originOfText="E0_2">
            <layout:boundingBox><layout:position layout:x="59" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E1_2_at_30_label" layout:graphicalObject="glyph_E1_2_at_30" layout:originOfText="E1_2">
            <layout:boundingBox><layout:position layout:x="179" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E2_2_at_31_label" layout:graphicalObject="glyph_E2_2_at_31" layout:originOfText="E2_2">
            <layout:boundingBox><layout:position layout:x="299" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E3_2_at_32_label" layout:graphicalObject="glyph_E3_2_at_32" layout:originOfText="E3_2">
            <layout:boundingBox><layout:position layout:x="419" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E4_2_at_33_label" layout:graphicalObject="glyph_E4_2_at_33" layout:originOfText="E4_2">
            <layout:boundingBox><layout:position layout:x="539" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E5_2_at_34_label" layout:graphicalObject="glyph_E5_2_at_34" layout:originOfText="E5_2">
            <layout:boundingBox><layout:position layout:x="659" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_I1_to_A1_label" layout:graphicalObject="glyph_I1_to_A1" layout:originOfText="k_IA">
            <layout:boundingBox><layout:position layout:x="175" layout:y="70"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A1_H1_to_AH1_label" layout:graphicalObject="glyph_A1_H1_to_AH1" layout:originOfText="k_AH">
            <layout:boundingBox><layout:position layout:x="450" layout:y="70"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AH1_to_B_H1_label" layout:graphicalObject="glyph_AH1_to_B_H1" layout:originOfText="k_HB">
            <layout:boundingBox><layout:position layout:x="695" layout:y="70"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E5_1_A1_to_EA1_label" layout:graphicalObject="glyph_E5_1_A1_to_EA1" layout:originOfText="k_AE">
            <layout:boundingBox><layout:position layout:x="150" layout:y="135"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_EA1_to_E5_1_Astar1_label" layout:graphicalObject="glyph_EA1_to_E5_1_Astar1" layout:originOfText="k_AstarE">
            <layout:boundingBox><layout:position layout:x="150" layout:y="302"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_Astar1_to_A1_label" layout:graphicalObject="glyph_Astar1_to_A1" layout:originOfText="k_AstarA">
            <layout:boundingBox><layout:position layout:x="317" layout:y="168"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h0_1_Astar1_to_h_1_label" layout:graphicalObject="glyph_h0_1_Astar1_to_h_1" layout:originOfText="k_Astarh">
            <layout:boundingBox><layout:position layout:x="390" layout:y="302"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h0_1_to_H1_h0_1_label" layout:graphicalObject="glyph_h0_1_to_H1_h0_1" layout:originOfText="k_leak">
            <layout:boundingBox><layout:position layout:x="475" layout:y="150"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h_1_to_H1_h_1_label" layout:graphicalObject="glyph_h_1_to_H1_h_1" layout:originOfText="k_h">
            <layout:boundingBox><layout:position layout:x="570" layout:y="257"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_H1_to_nothing_label" layout:graphicalObject="glyph_H1_to_nothing" layout:originOfText="k_H0">
            <layout:boundingBox><layout:position layout:x="650" layout:y="175"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E0_1_to_E1_1_label" layout:graphicalObject="glyph_B_E0_1_to_E1_1" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="118" layout:y="357"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E1_1_to_E2_1_label" layout:graphicalObject="glyph_B_E1_1_to_E2_1" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="238" layout:y="357"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E2_1_to_E3_1_label" layout:graphicalObject="glyph_B_E2_1_to_E3_1" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="358" layout:y="357"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E3_1_to_E4_1_label" layout:graphicalObject="glyph_B_E3_1_to_E4_1" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="478" layout:y="357"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E4_1_to_E5_1_label" layout:graphicalObject="glyph_B_E4_1_to_E5_1" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="598" layout:y="357"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_I2_to_A2_label" layout:graphicalObject="glyph_I2_to_A2" layout:originOfText="k_IA">
            <layout:boundingBox><layout:position layout:x="175" layout:y="545"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A2_H2_to_AH2_label" layout:graphicalObject="glyph_A2_H2_to_AH2" layout:originOfText="k_AH">
            <layout:boundingBox><layout:position layout:x="450" layout:y="545"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AH2_to_B_H2_label" layout:graphicalObject="glyph_AH2_to_B_H2" layout:originOfText="k_HB">
            <layout:boundingBox><layout:position layout:x="695" layout:y="545"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E5_2_A2_to_EA2_label" layout:graphicalObject="glyph_E5_2_A2_to_EA2" layout:originOfText="k_AE">
            <layout:boundingBox><layout:position layout:x="150" layout:y="610"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_EA2_to_E5_2_Astar2_label" layout:graphicalObject="glyph_EA2_to_E5_2_Astar2" layout:originOfText="k_AstarE">
            <layout:boundingBox><layout:position layout:x="150" layout:y="777"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_Astar2_to_A2_label" layout:graphicalObject="glyph_Astar2_to_A2" layout:originOfText="k_AstarA">
            <layout:boundingBox><layout:position layout:x="317" layout:y="643"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h0_2_Astar2_to_h_2_label" layout:graphicalObject="glyph_h0_2_Astar2_to_h_2" layout:originOfText="k_Astarh">
            <layout:boundingBox><layout:position layout:x="390" layout:y="777"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h0_2_to_H2_h0_2_label" layout:graphicalObject="glyph_h0_2_to_H2_h0_2" layout:originOfText="k_leak">
            <layout:boundingBox><layout:position layout:x="475" layout:y="625"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h_2_to_H2_h_2_label" layout:graphicalObject="glyph_h_2_to_H2_h_2" layout:originOfText="k_h">
            <layout:boundingBox><layout:position layout:x="570" layout:y="732"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_H2_to_nothing_label" layout:graphicalObject="glyph_H2_to_nothing" layout:originOfText="k_H0">
            <layout:boundingBox><layout:position layout:x="650" layout:y="650"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E0_2_to_E1_2_label" layout:graphicalObject="glyph_B_E0_2_to_E1_2" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="118" layout:y="832"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E1_2_to_E2_2_label" layout:graphicalObject="glyph_B_E1_2_to_E2_2" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="238" layout:y="832"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E2_2_to_E3_2_label" layout:graphicalObject="glyph_B_E2_2_to_E3_2" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="358" layout:y="832"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E3_2_to_E4_2_label" layout:graphicalObject="glyph_B_E3_2_to_E4_2" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="478" layout:y="832"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E4_2_to_E5_2_label" layout:graphicalObject="glyph_B_E4_2_to_E5_2" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="598" layout:y="832"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_to_nothing_label" layout:graphicalObject="glyph_B_to_nothing" layout:originOfText="k_B0">
            <layout:boundingBox><layout:position layout:x="760" layout:y="187"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
        </layout:listOfTextGlyphs>
      </layout:layout>
    </layout:listOfLayouts>
  </model>
</sbml>
