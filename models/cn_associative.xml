<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" level="3" version="1" layout:required="false">
  <model metaid="meta_cn" id="cn" substanceUnits="item" timeUnits="second" volumeUnits="litre" areaUnits="square_metre" lengthUnits="metre" extentUnits="item" name="CN on task associative (N = 2, m = 5)">
    <notes><body xmlns="http://www.w3.org/1999/xhtml">
        <h1>CN on task associative (N = 2, m = 5)</h1>
        <p>A chemical neuron. Boli arrive as I and become inputs A, which turn into the state B, faster where their weight H is high. Enough B fills a receptor, and the full receptor turns the inputs still present into weight.</p>
        <p>The design is from J. Fil, N. Dalchau and D. Chu, Programming molecular systems to emulate a learning spiking neuron, ACS Synthetic Biology (2022), doi:10.1021/acssynbio.1c00625.</p>
        <h2>Settings</h2>
        <ul>
          <li>Model: CN</li>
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
        <p>Roles: the inputs are I1, I2; the state is B; the learning signal is E5.</p>
        <p>Amounts are molecules. Use a deterministic solver, or Gillespie's direct method with a fixed output grid.</p>
        <p>Use a tool that runs events, such as COPASI, roadrunner, tellurium, AMICI or bngsim. Myokit and bioscrape ignore them, and give wrong weights without an error. sbmlneuron's --encoding reactions writes a task without events.</p>
        <p>Keep the reaction tick -&gt; tick. It changes nothing, but Gillespie solvers notice an event only when a reaction fires, so without it an idle neuron gets no input.</p>
        <h2>Departures from the paper</h2>
        <ul>
          <li>The paper's rate tables are read per millisecond, so each constant here is 1000 times the printed one. As printed, the neuron does not learn temporal correlations; the preset as-printed keeps the printed values.</li>
          <li>The paper gives no system size. Bimolecular constants are divided by Omega, by default 10, which puts the threshold Omega * k_minus / k_plus at 50 molecules.</li>
          <li>The paper gives the bolus only as a fraction of the threshold. The default is 50 molecules: one threshold at Omega = 10, and ten thresholds under the preset as-printed.</li>
          <li>The jitter of correlated boli has a standard deviation of 0.0001 s. The paper prints this as the variance, which would make the jitter larger than the delay.</li>
        </ul>
        <h2>Physical caveats</h2>
        <ul>
          <li>The paper's table is not in detailed balance. The equilibrium constant of A &lt;-&gt; B is 1e5 uncatalysed, and 1e11 through H. A catalyst cannot move an equilibrium, so H stands for a step that uses energy from outside the model, 14 kT each time.</li>
        </ul>
        <p style="font-size:xx-small;color:grey">A copy of the roles, for tools that drop annotations. Keep it. sbmlneuron record: PDNI2VW3R3RTMDH5CURC7PLZXV3DVWIW2MFZB3COSHU4HNWA5ZN3CCAYTOE5LSES FPEZTJUD7H3ZEVE4ZG3F3IBPRZCUTZHB4EQZ3R6ZZ2DR5U7GJAQRV33GW4YC6YHW XSNFKZK5KYZ3N5N6EUVZNRWJ2JQU7MT27VLFM4PMPMGCOMJMUHU2QNYNLJYDIBXP JJMHS2YAIMYEOAUMOAH6QWWYKLRXWAXDQYYUKWAW6DIJTJUDGQDMPRXEEF2QIMLB EJMBLMGDTAUPAGIKEQ5YNX6J5S5QI2ZQCE5H4LPBZ34XDX6BBJ3MNWQIBCARUGUS B6CUMFEHXPI5VC2ZQNC3LH3BYTCDOYIICTE2KDBDQ4USLS6GGCODGLZ7S7YJHMIF XQW6CDO2U3BVCY54FHQXKNYW6BV7B64APVX5YHT2N6URSLIGRAT45IXHRAPKQZYL 46DGACMDSNZXCMAH7HG3IFNQPT6Q5XU5DTBUXJUBSXY5N32P6D43ZGWPX4UKB5PG W3TOUVHT7ISTMMM63TLPRMTOVLVNK7BBNBNRUMDQQYKBT33PWP3ZZZMAAOC46IQE RGOHA24JLFREEA3BBO6AKPNHN4RFPRVVAVCENCK4CJPHCHMYB4SZ7WNOVOVIEZD2 ZLOA3AMJUILLZIYSSZYVUF52TGJWDND43D4ZJMYFMZQ7BAJF2L4BBSBKVPY3XMZX EY73CTS6JR7A6RGDY6IY42CHRJNJGS22WBTXSSMMGPFRBTK7RRTWLHXJT4JMSSNX 4ZUFU5VWHXAS6PPNWGILPFTWHDNMIKKOQJKF2SHQ2QY3FTW3GYPYOL7BWDQ7VDQR L3ZNWYHZAUJSZKVJ32PQAKFOWZPE463HJ7JA6CF3QCGVAAD665Y2QEXE7ICIVKN7 OZ7SXDC7YHROQGOZB4FF6JKP534UBBGRWWGOGP2ZXZQP3XJE5E2EMMWVIY4JEDXO CSVTBWDCNAM5LUPAQS5CUWITGXCAYOHHVOPCKYOGRU47CIYGQOXKDCO4A47TF4A6 B7NNIU3MV3KV44NCKMZQ6HR4SWZQ7UUCPASEZ72WWSFFSCASRUM5MGZFGRLJBI4V QAMRP7JRDJV3NQMM7WZ2UGP5CK7H74JDZ4G5CNRNTCTAME62KMKBCC4NGXK3L4FI 4NS42IUH6OA4IL2OIL3F4ZU3XOHKADNUZZ6ELYBZVPSNCIDZEUMCG24BDQCW52K5 6A6XRVQZ5NIRHVSZLNAH2A4H664QPJO3GIB3S4RSQIYENX2IBGHKIA42NUFRTXWK WGOHQ7ES2FGCT4KUCHFB4Z7LTJ73Q7OLJK3AEKZJ3PZ7QU2W55VXC5R725QHT6HF RW2W5LHTQYHGMANR2LYW75QO6XRXBJ5DY7JFDPYV7TURBREWQ636DYLZKI7YPTPS JYHB2NXL5G3VFH4OVCG6OI6SJZ4XGOT4W6LN7OYKX2BLWWQ6ON4XYLMPDN4SZVGH IXWAFZSTPUVI5BGFODGLGUIT5L6EHXHYYAG4FJQUI2JDY4CLGZBVU2XWZOOD2V4D FFK6M5UBJNHK5EO442NK5KUVK7JBEN67WAQ2X6TMVFVLM3CZYN4723MGGKYBQSJN WLOVQH3JGMHGU6BFF3DTA7LYWR4EFKUX43FAN5OJRUIXAT5NLZNDYSL5I5TVIKEX REQSSYD3GSGZMTSWHKEWJEK73CRFEECLYJ4BBQ6APWPXS6V4PT276IJ5KZBTQJ6E VOERFE3PFEV7ZUHWXWGBJWLB3DZQ774PWEAU3SEUM5GV2MPYEQXORT4BTLWNN4JH LYWK54LNX2RLBW2LOINXFLJ2XK43TGBC5FOSLESX456LJANOZHHVPLQOE6J6ZBKM DRJ6PQ5U4KY4P7ZRJ2J4AUSA4OUN3KBDWX2NI37ZR6LC5H76A346QC3U end</p>
      </body></notes>
    <annotation><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqmodel="http://biomodels.net/model-qualifiers/"><rdf:Description rdf:about="#meta_cn"><bqmodel:isDescribedBy><rdf:Bag><rdf:li rdf:resource="https://identifiers.org/doi/10.1021/acssynbio.1c00625"/></rdf:Bag></bqmodel:isDescribedBy></rdf:Description></rdf:RDF><sbmlneuron:experiment xmlns:sbmlneuron="urn:sbmlneuron:experiment">{"format_version": 2, "version": "0.1.0", "model": "cn", "name": "CN", "summary": "A chemical neuron. Boli arrive as I and become inputs A, which turn into the state B, faster where their weight H is high. Enough B fills a receptor, and the full receptor turns the inputs still present into weight.", "citation": "J. Fil, N. Dalchau and D. Chu, Programming molecular systems to emulate a learning spiking neuron, ACS Synthetic Biology (2022), doi:10.1021/acssynbio.1c00625", "departures": ["The paper's rate tables are read per millisecond, so each constant here is 1000 times the printed one. As printed, the neuron does not learn temporal correlations; the preset as-printed keeps the printed values.", "The paper gives no system size. Bimolecular constants are divided by Omega, by default 10, which puts the threshold Omega * k_minus / k_plus at 50 molecules.", "The paper gives the bolus only as a fraction of the threshold. The default is 50 molecules: one threshold at Omega = 10, and ten thresholds under the preset as-printed.", "The jitter of correlated boli has a standard deviation of 0.0001 s. The paper prints this as the variance, which would make the jitter larger than the delay."], "caveats": ["The paper's table is not in detailed balance. The equilibrium constant of A &lt;-&gt; B is 1e5 uncatalysed, and 1e11 through H. A catalyst cannot move an equilibrium, so H stands for a step that uses energy from outside the model, 14 kT each time."], "preset": "associative", "m": 5, "variant": {}, "settings": {"H1": 100.0}, "roles": {"inputs": ["I1", "I2"], "weights": ["H1", "H2"], "state": "B", "signal": "E5", "level": 1.0, "plasticity": ["k_AE", "k_HE", "k_H0"], "needs": ["k_plus", "k_AE", "k_EH", "E0 + E1 + E2 + E3 + E4 + E5"], "threshold": "Omega * k_minus / k_plus", "reserves": [], "shows_order": true, "labels": ["A1", "A2"], "timing": {"frequency": 2.0, "delay": 0.0047, "jitter": 0.0001, "beat": 0.08, "response": 0.1, "close_up": 0.6, "duration": 100.0, "points": 10001, "averaged": 0.5}}, "unit": "molecules", "advice": "", "bolus": "bolus", "input": "task", "phases": [{"name": "associative", "start": 0.0, "frequencies": [2.0, 2.0], "correlated": [1, 2], "delay": 0.0047, "jitter": 0.0001, "pairing": 1.0, "beat": 0.08}], "expected": null, "encoding": "named", "input_end": 1.44, "input_seed": 1, "at_start": {}, "duration": 1.44, "seed": 1, "title": "", "author": "", "history": [], "trained_on": [], "members": []}</sbmlneuron:experiment></annotation>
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
      <compartment sboTerm="SBO:0000290" id="cell" name="cell" spatialDimensions="3" size="1" units="litre" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">The well-mixed volume</p></notes>
      </compartment>
    </listOfCompartments>
    <listOfSpecies>
      <species sboTerm="SBO:0000247" id="H1" name="H1" compartment="cell" initialAmount="100" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Weight of channel 1</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="H2" name="H2" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Weight of channel 2</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="B" name="B" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Internal state</p></notes>
      </species>
      <species sboTerm="SBO:0000252" id="E0" name="E0" compartment="cell" initialAmount="5" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Free receptor</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="E1" name="E1" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Receptor with 1 B bound</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="E2" name="E2" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Receptor with 2 B bound</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="E3" name="E3" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Receptor with 3 B bound</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="E4" name="E4" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Receptor with 4 B bound</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="E5" name="E5" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Learning signal: full receptor</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="A1" name="A1" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 1</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="A2" name="A2" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 2</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="I1" name="I1" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Precursor of input 1, which receives its boli</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="I2" name="I2" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Precursor of input 2, which receives its boli</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="AE1" name="AE1" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 1 bound to the learning signal</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="AE2" name="AE2" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 2 bound to the learning signal</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="AH1" name="AH1" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 1 bound to its weight</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="AH2" name="AH2" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 2 bound to its weight</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="tick" name="tick" compartment="cell" initialAmount="1" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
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
      <parameter sboTerm="SBO:0000153" id="k_AB" name="k_AB" value="70" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input A becomes state B, uncatalysed</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000156" id="k_BA" name="k_BA" value="0.001" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Reverse of k_AB</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="k_plus" name="k_plus" value="1000" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">B binds a receptor</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000156" id="k_minus" name="k_minus" value="5000" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">B leaves a receptor that is not full</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000156" id="k_minus_last" name="k_minus_last" value="400" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">B leaves a full receptor</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="k_AE" name="k_AE" value="800" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">A binds the learning signal</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000156" id="k_EA" name="k_EA" value="0.001" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Reverse of k_AE</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="k_EH" name="k_EH" value="100000" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">The learning signal releases A as weight H</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000156" id="k_HE" name="k_HE" value="0.001" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Reverse of k_EH</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="k_AH" name="k_AH" value="150" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">A binds its weight H</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000156" id="k_HA" name="k_HA" value="0.001" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Reverse of k_AH</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="k_HB" name="k_HB" value="100000" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">H releases A as state B</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000156" id="k_BH" name="k_BH" value="0.001" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Reverse of k_HB</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="k_H0" name="k_H0" value="0.02" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Leak of the weights</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="k_B0" name="k_B0" value="70" units="per_second" constant="true">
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
      <reaction sboTerm="SBO:0000182" id="A1_to_B" name="A1_to_B" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="A1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_AB </ci><ci> A1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000182" id="B_to_A1" name="B_to_A1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="A1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_BA </ci><ci> B </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="A1_E5_to_AE1" name="A1_E5_to_AE1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="A1" stoichiometry="1" constant="true"/>
          <speciesReference species="E5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="AE1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_AE </ci><ci> A1 </ci><ci> E5 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="AE1_to_A1_E5" name="AE1_to_A1_E5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="AE1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="A1" stoichiometry="1" constant="true"/>
          <speciesReference species="E5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_EA </ci><ci> AE1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="AE1_to_H1_E5" name="AE1_to_H1_E5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="AE1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="H1" stoichiometry="1" constant="true"/>
          <speciesReference species="E5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_EH </ci><ci> AE1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="H1_E5_to_AE1" name="H1_E5_to_AE1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="H1" stoichiometry="1" constant="true"/>
          <speciesReference species="E5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="AE1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_HE </ci><ci> H1 </ci><ci> E5 </ci></apply><ci> Omega </ci></apply></math>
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
      <reaction sboTerm="SBO:0000180" id="AH1_to_B_H1" name="AH1_to_B_H1" reversible="false" fast="false">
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
      <reaction sboTerm="SBO:0000177" id="B_H1_to_AH1" name="B_H1_to_AH1" reversible="false" fast="false">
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
      <reaction sboTerm="SBO:0000179" id="H1_to_nothing" name="H1_to_nothing" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="H1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_H0 </ci><ci> H1 </ci></apply></math>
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
      <reaction sboTerm="SBO:0000182" id="A2_to_B" name="A2_to_B" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_AB </ci><ci> A2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000182" id="B_to_A2" name="B_to_A2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_BA </ci><ci> B </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="A2_E5_to_AE2" name="A2_E5_to_AE2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
          <speciesReference species="E5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="AE2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_AE </ci><ci> A2 </ci><ci> E5 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="AE2_to_A2_E5" name="AE2_to_A2_E5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="AE2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
          <speciesReference species="E5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_EA </ci><ci> AE2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="AE2_to_H2_E5" name="AE2_to_H2_E5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="AE2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="H2" stoichiometry="1" constant="true"/>
          <speciesReference species="E5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_EH </ci><ci> AE2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="H2_E5_to_AE2" name="H2_E5_to_AE2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="H2" stoichiometry="1" constant="true"/>
          <speciesReference species="E5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="AE2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_HE </ci><ci> H2 </ci><ci> E5 </ci></apply><ci> Omega </ci></apply></math>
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
      <reaction sboTerm="SBO:0000180" id="AH2_to_B_H2" name="AH2_to_B_H2" reversible="false" fast="false">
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
      <reaction sboTerm="SBO:0000177" id="B_H2_to_AH2" name="B_H2_to_AH2" reversible="false" fast="false">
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
      <reaction sboTerm="SBO:0000179" id="H2_to_nothing" name="H2_to_nothing" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="H2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_H0 </ci><ci> H2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="B_E0_to_E1" name="B_E0_to_E1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E0" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_plus </ci><ci> B </ci><ci> E0 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="E1_to_B_E0" name="E1_to_B_E0" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E0" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_minus </ci><ci> E1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="B_E1_to_E2" name="B_E1_to_E2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_plus </ci><ci> B </ci><ci> E1 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="E2_to_B_E1" name="E2_to_B_E1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_minus </ci><ci> E2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="B_E2_to_E3" name="B_E2_to_E3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_plus </ci><ci> B </ci><ci> E2 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="E3_to_B_E2" name="E3_to_B_E2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_minus </ci><ci> E3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="B_E3_to_E4" name="B_E3_to_E4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_plus </ci><ci> B </ci><ci> E3 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="E4_to_B_E3" name="E4_to_B_E3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_minus </ci><ci> E4 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="B_E4_to_E5" name="B_E4_to_E5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_plus </ci><ci> B </ci><ci> E4 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="E5_to_B_E4" name="E5_to_B_E4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_minus_last </ci><ci> E5 </ci></apply></math>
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
        <layout:dimensions layout:width="800" layout:height="785"/>
        <layout:listOfCompartmentGlyphs>
          <layout:compartmentGlyph layout:id="glyph_cell" layout:compartment="cell" layout:order="0">
            <layout:boundingBox><layout:position layout:x="0" layout:y="0"/><layout:dimensions layout:width="800" layout:height="785"/></layout:boundingBox>
          </layout:compartmentGlyph>
        </layout:listOfCompartmentGlyphs>
        <layout:listOfSpeciesGlyphs>
          <layout:speciesGlyph layout:id="glyph_I1_at_1" layout:species="I1">
            <layout:boundingBox><layout:position layout:x="31" layout:y="67"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_A1_at_2" layout:species="A1">
            <layout:boundingBox><layout:position layout:x="171" layout:y="67"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_B_at_3" layout:species="B">
            <layout:boundingBox><layout:position layout:x="631" layout:y="67"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E5_at_4" layout:species="E5">
            <layout:boundingBox><layout:position layout:x="251" layout:y="262"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_AE1_at_5" layout:species="AE1">
            <layout:boundingBox><layout:position layout:x="251" layout:y="197"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_H1_at_6" layout:species="H1">
            <layout:boundingBox><layout:position layout:x="431" layout:y="197"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_AH1_at_7" layout:species="AH1">
            <layout:boundingBox><layout:position layout:x="431" layout:y="132"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_I2_at_8" layout:species="I2">
            <layout:boundingBox><layout:position layout:x="31" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_A2_at_9" layout:species="A2">
            <layout:boundingBox><layout:position layout:x="171" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_B_at_10" layout:species="B">
            <layout:boundingBox><layout:position layout:x="631" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E5_at_11" layout:species="E5">
            <layout:boundingBox><layout:position layout:x="251" layout:y="542"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_AE2_at_12" layout:species="AE2">
            <layout:boundingBox><layout:position layout:x="251" layout:y="477"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_H2_at_13" layout:species="H2">
            <layout:boundingBox><layout:position layout:x="431" layout:y="477"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_AH2_at_14" layout:species="AH2">
            <layout:boundingBox><layout:position layout:x="431" layout:y="412"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_B_at_15" layout:species="B">
            <layout:boundingBox><layout:position layout:x="331" layout:y="722"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E0_at_16" layout:species="E0">
            <layout:boundingBox><layout:position layout:x="31" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E1_at_17" layout:species="E1">
            <layout:boundingBox><layout:position layout:x="151" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E2_at_18" layout:species="E2">
            <layout:boundingBox><layout:position layout:x="271" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E3_at_19" layout:species="E3">
            <layout:boundingBox><layout:position layout:x="391" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E4_at_20" layout:species="E4">
            <layout:boundingBox><layout:position layout:x="511" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E5_at_21" layout:species="E5">
            <layout:boundingBox><layout:position layout:x="631" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
        </layout:listOfSpeciesGlyphs>
        <layout:listOfReactionGlyphs>
          <layout:reactionGlyph layout:id="glyph_I1_to_A1" layout:reaction="I1_to_A1">
            <layout:boundingBox><layout:position layout:x="126" layout:y="76"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_I1_to_A1_1" layout:speciesGlyph="glyph_I1_at_1" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="130" layout:y="80"/><layout:end layout:x="92" layout:y="80"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_I1_to_A1_2" layout:speciesGlyph="glyph_A1_at_2" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="130" layout:y="80"/><layout:end layout:x="168" layout:y="80"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_A1_to_B" layout:reaction="A1_to_B">
            <layout:boundingBox><layout:position layout:x="456" layout:y="76"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_A1_to_B_1" layout:speciesGlyph="glyph_A1_at_2" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="460" layout:y="80"/><layout:end layout:x="232" layout:y="80"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A1_to_B_2" layout:speciesGlyph="glyph_B_at_3" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="460" layout:y="80"/><layout:end layout:x="628" layout:y="80"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_A1_E5_to_AE1" layout:reaction="A1_E5_to_AE1">
            <layout:boundingBox><layout:position layout:x="186" layout:y="206"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_A1_E5_to_AE1_1" layout:speciesGlyph="glyph_A1_at_2" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="190" layout:y="210"/><layout:end layout:x="198.8" layout:y="96"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A1_E5_to_AE1_2" layout:speciesGlyph="glyph_E5_at_4" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="190" layout:y="210"/><layout:end layout:x="257.8" layout:y="259"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A1_E5_to_AE1_3" layout:speciesGlyph="glyph_AE1_at_5" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="190" layout:y="210"/><layout:end layout:x="248" layout:y="210"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_AE1_to_H1_E5" layout:reaction="AE1_to_H1_E5">
            <layout:boundingBox><layout:position layout:x="366" layout:y="206"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_AE1_to_H1_E5_1" layout:speciesGlyph="glyph_AE1_at_5" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="370" layout:y="210"/><layout:end layout:x="312" layout:y="210"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AE1_to_H1_E5_2" layout:speciesGlyph="glyph_H1_at_6" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="370" layout:y="210"/><layout:end layout:x="428" layout:y="210"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AE1_to_H1_E5_3" layout:speciesGlyph="glyph_E5_at_4" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="370" layout:y="210"/><layout:end layout:x="302.2" layout:y="259"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_A1_H1_to_AH1" layout:reaction="A1_H1_to_AH1">
            <layout:boundingBox><layout:position layout:x="336" layout:y="141"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_A1_H1_to_AH1_1" layout:speciesGlyph="glyph_A1_at_2" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="340" layout:y="145"/><layout:end layout:x="232" layout:y="94.9"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A1_H1_to_AH1_2" layout:speciesGlyph="glyph_H1_at_6" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="340" layout:y="145"/><layout:end layout:x="430.5" layout:y="194"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A1_H1_to_AH1_3" layout:speciesGlyph="glyph_AH1_at_7" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="340" layout:y="145"/><layout:end layout:x="428" layout:y="145"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_AH1_to_B_H1" layout:reaction="AH1_to_B_H1">
            <layout:boundingBox><layout:position layout:x="566" layout:y="141"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_AH1_to_B_H1_1" layout:speciesGlyph="glyph_AH1_at_7" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="570" layout:y="145"/><layout:end layout:x="492" layout:y="145"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AH1_to_B_H1_2" layout:speciesGlyph="glyph_B_at_3" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="570" layout:y="145"/><layout:end layout:x="637.8" layout:y="96"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AH1_to_B_H1_3" layout:speciesGlyph="glyph_H1_at_6" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="570" layout:y="145"/><layout:end layout:x="487.1" layout:y="194"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_H1_to_nothing" layout:reaction="H1_to_nothing">
            <layout:boundingBox><layout:position layout:x="566" layout:y="206"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_H1_to_nothing_1" layout:speciesGlyph="glyph_H1_at_6" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="570" layout:y="210"/><layout:end layout:x="492" layout:y="210"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_I2_to_A2" layout:reaction="I2_to_A2">
            <layout:boundingBox><layout:position layout:x="126" layout:y="356"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_I2_to_A2_1" layout:speciesGlyph="glyph_I2_at_8" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="130" layout:y="360"/><layout:end layout:x="92" layout:y="360"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_I2_to_A2_2" layout:speciesGlyph="glyph_A2_at_9" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="130" layout:y="360"/><layout:end layout:x="168" layout:y="360"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_A2_to_B" layout:reaction="A2_to_B">
            <layout:boundingBox><layout:position layout:x="456" layout:y="356"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_A2_to_B_1" layout:speciesGlyph="glyph_A2_at_9" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="460" layout:y="360"/><layout:end layout:x="232" layout:y="360"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A2_to_B_2" layout:speciesGlyph="glyph_B_at_10" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="460" layout:y="360"/><layout:end layout:x="628" layout:y="360"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_A2_E5_to_AE2" layout:reaction="A2_E5_to_AE2">
            <layout:boundingBox><layout:position layout:x="186" layout:y="486"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_A2_E5_to_AE2_1" layout:speciesGlyph="glyph_A2_at_9" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="190" layout:y="490"/><layout:end layout:x="198.8" layout:y="376"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A2_E5_to_AE2_2" layout:speciesGlyph="glyph_E5_at_11" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="190" layout:y="490"/><layout:end layout:x="257.8" layout:y="539"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A2_E5_to_AE2_3" layout:speciesGlyph="glyph_AE2_at_12" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="190" layout:y="490"/><layout:end layout:x="248" layout:y="490"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_AE2_to_H2_E5" layout:reaction="AE2_to_H2_E5">
            <layout:boundingBox><layout:position layout:x="366" layout:y="486"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_AE2_to_H2_E5_1" layout:speciesGlyph="glyph_AE2_at_12" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="370" layout:y="490"/><layout:end layout:x="312" layout:y="490"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AE2_to_H2_E5_2" layout:speciesGlyph="glyph_H2_at_13" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="370" layout:y="490"/><layout:end layout:x="428" layout:y="490"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AE2_to_H2_E5_3" layout:speciesGlyph="glyph_E5_at_11" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="370" layout:y="490"/><layout:end layout:x="302.2" layout:y="539"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_A2_H2_to_AH2" layout:reaction="A2_H2_to_AH2">
            <layout:boundingBox><layout:position layout:x="336" layout:y="421"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_A2_H2_to_AH2_1" layout:speciesGlyph="glyph_A2_at_9" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="340" layout:y="425"/><layout:end layout:x="232" layout:y="374.9"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A2_H2_to_AH2_2" layout:speciesGlyph="glyph_H2_at_13" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="340" layout:y="425"/><layout:end layout:x="430.5" layout:y="474"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A2_H2_to_AH2_3" layout:speciesGlyph="glyph_AH2_at_14" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="340" layout:y="425"/><layout:end layout:x="428" layout:y="425"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_AH2_to_B_H2" layout:reaction="AH2_to_B_H2">
            <layout:boundingBox><layout:position layout:x="566" layout:y="421"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_AH2_to_B_H2_1" layout:speciesGlyph="glyph_AH2_at_14" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="570" layout:y="425"/><layout:end layout:x="492" layout:y="425"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AH2_to_B_H2_2" layout:speciesGlyph="glyph_B_at_10" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="570" layout:y="425"/><layout:end layout:x="637.8" layout:y="376"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AH2_to_B_H2_3" layout:speciesGlyph="glyph_H2_at_13" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="570" layout:y="425"/><layout:end layout:x="487.1" layout:y="474"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_H2_to_nothing" layout:reaction="H2_to_nothing">
            <layout:boundingBox><layout:position layout:x="566" layout:y="486"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_H2_to_nothing_1" layout:speciesGlyph="glyph_H2_at_13" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="570" layout:y="490"/><layout:end layout:x="492" layout:y="490"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E0_to_E1" layout:reaction="B_E0_to_E1">
            <layout:boundingBox><layout:position layout:x="116" layout:y="658"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_to_E1_1" layout:speciesGlyph="glyph_B_at_15" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="120" layout:y="662"/><layout:end layout:x="328" layout:y="725.3"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_to_E1_2" layout:speciesGlyph="glyph_E0_at_16" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="120" layout:y="662"/><layout:end layout:x="92" layout:y="651.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_to_E1_3" layout:speciesGlyph="glyph_E1_at_17" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="120" layout:y="662"/><layout:end layout:x="148" layout:y="651.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E1_to_E2" layout:reaction="B_E1_to_E2">
            <layout:boundingBox><layout:position layout:x="236" layout:y="658"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E1_to_E2_1" layout:speciesGlyph="glyph_B_at_15" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="240" layout:y="662"/><layout:end layout:x="333.7" layout:y="719"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E1_to_E2_2" layout:speciesGlyph="glyph_E1_at_17" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="240" layout:y="662"/><layout:end layout:x="212" layout:y="651.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E1_to_E2_3" layout:speciesGlyph="glyph_E2_at_18" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="240" layout:y="662"/><layout:end layout:x="268" layout:y="651.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E2_to_E3" layout:reaction="B_E2_to_E3">
            <layout:boundingBox><layout:position layout:x="356" layout:y="658"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E2_to_E3_1" layout:speciesGlyph="glyph_B_at_15" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="360" layout:y="662"/><layout:end layout:x="360" layout:y="719"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E2_to_E3_2" layout:speciesGlyph="glyph_E2_at_18" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="360" layout:y="662"/><layout:end layout:x="332" layout:y="651.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E2_to_E3_3" layout:speciesGlyph="glyph_E3_at_19" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="360" layout:y="662"/><layout:end layout:x="388" layout:y="651.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E3_to_E4" layout:reaction="B_E3_to_E4">
            <layout:boundingBox><layout:position layout:x="476" layout:y="658"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E3_to_E4_1" layout:speciesGlyph="glyph_B_at_15" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="480" layout:y="662"/><layout:end layout:x="386.3" layout:y="719"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E3_to_E4_2" layout:speciesGlyph="glyph_E3_at_19" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="480" layout:y="662"/><layout:end layout:x="452" layout:y="651.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E3_to_E4_3" layout:speciesGlyph="glyph_E4_at_20" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="480" layout:y="662"/><layout:end layout:x="508" layout:y="651.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E4_to_E5" layout:reaction="B_E4_to_E5">
            <layout:boundingBox><layout:position layout:x="596" layout:y="658"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E4_to_E5_1" layout:speciesGlyph="glyph_B_at_15" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="600" layout:y="662"/><layout:end layout:x="392" layout:y="725.3"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E4_to_E5_2" layout:speciesGlyph="glyph_E4_at_20" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="600" layout:y="662"/><layout:end layout:x="572" layout:y="651.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E4_to_E5_3" layout:speciesGlyph="glyph_E5_at_21" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="600" layout:y="662"/><layout:end layout:x="628" layout:y="651.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_to_nothing" layout:reaction="B_to_nothing">
            <layout:boundingBox><layout:position layout:x="746" layout:y="76"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_to_nothing_1" layout:speciesGlyph="glyph_B_at_3" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="750" layout:y="80"/><layout:end layout:x="692" layout:y="80"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
        </layout:listOfReactionGlyphs>
        <layout:listOfTextGlyphs>
          <layout:textGlyph layout:id="glyph_cell_label" layout:graphicalObject="glyph_cell" layout:originOfText="cell">
            <layout:boundingBox><layout:position layout:x="10" layout:y="6"/><layout:dimensions layout:width="36" layout:height="18"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_I1_at_1_label" layout:graphicalObject="glyph_I1_at_1" layout:originOfText="I1">
            <layout:boundingBox><layout:position layout:x="31" layout:y="67"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A1_at_2_label" layout:graphicalObject="glyph_A1_at_2" layout:originOfText="A1">
            <layout:boundingBox><layout:position layout:x="171" layout:y="67"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_at_3_label" layout:graphicalObject="glyph_B_at_3" layout:originOfText="B">
            <layout:boundingBox><layout:position layout:x="631" layout:y="67"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E5_at_4_label" layout:graphicalObject="glyph_E5_at_4" layout:originOfText="E5">
            <layout:boundingBox><layout:position layout:x="251" layout:y="262"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AE1_at_5_label" layout:graphicalObject="glyph_AE1_at_5" layout:originOfText="AE1">
            <layout:boundingBox><layout:position layout:x="251" layout:y="197"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_H1_at_6_label" layout:graphicalObject="glyph_H1_at_6" layout:originOfText="H1">
            <layout:boundingBox><layout:position layout:x="431" layout:y="197"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AH1_at_7_label" layout:graphicalObject="glyph_AH1_at_7" layout:originOfText="AH1">
            <layout:boundingBox><layout:position layout:x="431" layout:y="132"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_I2_at_8_label" layout:graphicalObject="glyph_I2_at_8" layout:originOfText="I2">
            <layout:boundingBox><layout:position layout:x="31" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A2_at_9_label" layout:graphicalObject="glyph_A2_at_9" layout:originOfText="A2">
            <layout:boundingBox><layout:position layout:x="171" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_at_10_label" layout:graphicalObject="glyph_B_at_10" layout:originOfText="B">
            <layout:boundingBox><layout:position layout:x="631" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E5_at_11_label" layout:graphicalObject="glyph_E5_at_11" layout:originOfText="E5">
            <layout:boundingBox><layout:position layout:x="251" layout:y="542"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AE2_at_12_label" layout:graphicalObject="glyph_AE2_at_12" layout:originOfText="AE2">
            <layout:boundingBox><layout:position layout:x="251" layout:y="477"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_H2_at_13_label" layout:graphicalObject="glyph_H2_at_13" layout:originOfText="H2">
            <layout:boundingBox><layout:position layout:x="431" layout:y="477"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AH2_at_14_label" layout:graphicalObject="glyph_AH2_at_14" layout:originOfText="AH2">
            <layout:boundingBox><layout:position layout:x="431" layout:y="412"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_at_15_label" layout:graphicalObject="glyph_B_at_15" layout:originOfText="B">
            <layout:boundingBox><layout:position layout:x="331" layout:y="722"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E0_at_16_label" layout:graphicalObject="glyph_E0_at_16" layout:originOfText="E0">
            <layout:boundingBox><layout:position layout:x="31" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E1_at_17_label" layout:graphicalObject="glyph_E1_at_17" layout:originOfText="E1">
            <layout:boundingBox><layout:position layout:x="151" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E2_at_18_label" layout:graphicalObject="glyph_E2_at_18" layout:originOfText="E2">
            <layout:boundingBox><layout:position layout:x="271" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E3_at_19_label" layout:graphicalObject="glyph_E3_at_19" layout:originOfText="E3">
            <layout:boundingBox><layout:position layout:x="391" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E4_at_20_label" layout:graphicalObject="glyph_E4_at_20" layout:originOfText="E4">
            <layout:boundingBox><layout:position layout:x="511" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E5_at_21_label" layout:graphicalObject="glyph_E5_at_21" layout:originOfText="E5">
            <layout:boundingBox><layout:position layout:x="631" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_I1_to_A1_label" layout:graphicalObject="glyph_I1_to_A1" layout:originOfText="k_IA">
            <layout:boundingBox><layout:position layout:x="100" layout:y="55"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A1_to_B_label" layout:graphicalObject="glyph_A1_to_B" layout:originOfText="k_AB">
            <layout:boundingBox><layout:position layout:x="430" layout:y="55"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A1_E5_to_AE1_label" layout:graphicalObject="glyph_A1_E5_to_AE1" layout:originOfText="k_AE">
            <layout:boundingBox><layout:position layout:x="160" layout:y="222"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AE1_to_H1_E5_label" layout:graphicalObject="glyph_AE1_to_H1_E5" layout:originOfText="k_EH">
            <layout:boundingBox><layout:position layout:x="340" layout:y="185"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A1_H1_to_AH1_label" layout:graphicalObject="glyph_A1_H1_to_AH1" layout:originOfText="k_AH">
            <layout:boundingBox><layout:position layout:x="310" layout:y="120"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AH1_to_B_H1_label" layout:graphicalObject="glyph_AH1_to_B_H1" layout:originOfText="k_HB">
            <layout:boundingBox><layout:position layout:x="540" layout:y="120"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_H1_to_nothing_label" layout:graphicalObject="glyph_H1_to_nothing" layout:originOfText="k_H0">
            <layout:boundingBox><layout:position layout:x="540" layout:y="185"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_I2_to_A2_label" layout:graphicalObject="glyph_I2_to_A2" layout:originOfText="k_IA">
            <layout:boundingBox><layout:position layout:x="100" layout:y="335"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A2_to_B_label" layout:graphicalObject="glyph_A2_to_B" layout:originOfText="k_AB">
            <layout:boundingBox><layout:position layout:x="430" layout:y="335"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A2_E5_to_AE2_label" layout:graphicalObject="glyph_A2_E5_to_AE2" layout:originOfText="k_AE">
            <layout:boundingBox><layout:position layout:x="160" layout:y="502"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AE2_to_H2_E5_label" layout:graphicalObject="glyph_AE2_to_H2_E5" layout:originOfText="k_EH">
            <layout:boundingBox><layout:position layout:x="340" layout:y="465"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A2_H2_to_AH2_label" layout:graphicalObject="glyph_A2_H2_to_AH2" layout:originOfText="k_AH">
            <layout:boundingBox><layout:position layout:x="310" layout:y="400"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AH2_to_B_H2_label" layout:graphicalObject="glyph_AH2_to_B_H2" layout:originOfText="k_HB">
            <layout:boundingBox><layout:position layout:x="540" layout:y="400"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_H2_to_nothing_label" layout:graphicalObject="glyph_H2_to_nothing" layout:originOfText="k_H0">
            <layout:boundingBox><layout:position layout:x="540" layout:y="465"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E0_to_E1_label" layout:graphicalObject="glyph_B_E0_to_E1" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="90" layout:y="637"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E1_to_E2_label" layout:graphicalObject="glyph_B_E1_to_E2" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="210" layout:y="637"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E2_to_E3_label" layout:graphicalObject="glyph_B_E2_to_E3" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="330" layout:y="637"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E3_to_E4_label" layout:graphicalObject="glyph_B_E3_to_E4" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="450" layout:y="637"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E4_to_E5_label" layout:graphicalObject="glyph_B_E4_to_E5" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="570" layout:y="637"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_to_nothing_label" layout:graphicalObject="glyph_B_to_nothing" layout:originOfText="k_B0">
            <layout:boundingBox><layout:position layout:x="720" layout:y="55"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
        </layout:listOfTextGlyphs>
      </layout:layout>
    </layout:listOfLayouts>
  </model>
</sbml>
