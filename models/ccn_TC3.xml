<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" level="3" version="1" layout:required="false">
  <model metaid="meta_ccn" id="ccn" substanceUnits="item" timeUnits="second" volumeUnits="litre" areaUnits="square_metre" lengthUnits="metre" extentUnits="item" name="c-CN on task TC3 (N = 5, m = 5)">
    <notes><body xmlns="http://www.w3.org/1999/xhtml">
        <h1>c-CN on task TC3 (N = 5, m = 5)</h1>
        <p>A chemical neuron made of cells. Each cell exports its input A through the transporter H; outside, A is the state B. Enough B fills a cell's receptors, which activate the A still inside, and A* switches on the gene for H.</p>
        <p>The design is from J. Fil, N. Dalchau and D. Chu, Programming molecular systems to emulate a learning spiking neuron, ACS Synthetic Biology (2022), doi:10.1021/acssynbio.1c00625.</p>
        <h2>Settings</h2>
        <ul>
          <li>Model: c-CN, activation chain</li>
          <li>Channels, N: 5</li>
          <li>Non-linearity, m: 5</li>
          <li>Input: drawn with seed 1</li>
          <li>Task from 0 s: TC3: boli at 2 Hz; channels 1, 2, 3 fire in that order, 0.0047 s apart (jitter 0.0001 s, pairing probability 1)</li>
          <li>Duration: 100 s</li>
          <li>Parameters: preset default</li>
          <li>Made by: sbmlneuron 0.1.0</li>
        </ul>
        <h2>How to run it</h2>
        <p>Run a time course from 0 to 100 s, and plot the weights H1, H2, H3, H4, H5. What the neuron has learned is their mean over the last 50% of the run. All input is in the events.</p>
        <p>Roles: the inputs are I1, I2, I3, I4, I5; the state is B; the learning signal is E5_1 + E5_2 + E5_3 + E5_4 + E5_5.</p>
        <p>Amounts are molecules. Use a deterministic solver, or Gillespie's direct method with a fixed output grid.</p>
        <p>Use a tool that runs events, such as COPASI, roadrunner, tellurium, AMICI or bngsim. Myokit and bioscrape ignore them, and give wrong weights without an error. sbmlneuron's --encoding reactions writes a task without events.</p>
        <p>Keep the reaction tick -&gt; tick. It changes nothing, but Gillespie solvers notice an event only when a reaction fires, so without it an idle neuron gets no input.</p>
        <p>Each channel has one event: it adds a bolus, counts it, and looks up the time of the next.</p>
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
        <p style="font-size:xx-small;color:grey">A copy of the roles, for tools that drop annotations. Keep it. sbmlneuron record: PDNI2VSROPNTMDH6FM4L6LHNDRKXNYTO25XLW46S5TOD25F3NPPXMPI7FTARMZ4K 2REMVHUXZN7R6ACKJ25LNNZ5YQKCCCH46AA7RGH3ZHLIOFWT7JACCGXPE2XWAPUF ZHRW4UQWWORJZMFN6U2VTMKUSWJ33Q4WOR5XT62O62YW6WYME4YS3ILKVA2RKWTQ 2QD67IGFTLAG7IJCNNRQC52YGX5AZ5CX45BYUYHEZ52X3ARFUQTPQ7WX6BFJAAV2 FAXBIYHVDJ6J7IVJNHFF4JVKINGJQCDOHCTNHD3OMBV7QDCARX7U3BCACV24TBZY QVRWH6C4VSJDTSCH6L4ZEA5QH6PZ3Y5CVNQ7SHHC2ESM4IICMML3OHJZAKTAUVUF 4RNBSPTVEDUJOAT6GZ3AV3YKPCB3M2VQ24QG6CVYNX5CT7AW7QXGBWY2W6B5MW5K PKFQDYRJEZVDSAYP2SZILUJALDBOBRBPOZTC62ZGR6J327IP55HY5AJEKPAY34OW 55HHAMJP47ZWOU5IXV4TLYZSSXZ5SC5MMI6LTDPRYWWCVS4X6OC2BLNJYOIPUQER 6H7D56OA7F2NQUIQOKKAPXCYJYKQGMKZLAB37AUWJEYZCKXP5IUUIRVJCXZY52LW BENGEXZOYCWCYS2IU2SVZCZODCL2QZWSVCAGKHHXKN6TS5CC5XM5T6MUWMCWNANL ZOGVF6IQZAVKX4PVCCGSEJOAPA44NXITOWPZ45CA3NJ5JGU42OBJ2OPIDEB4WEGN 36GOPRR42I7SNEUTV3GYC227YPTAJP5WWTB2SPGVWTC54JSOOHWBW3WOPQ4POJ6F Y3NTVO6DOPMK7ON6PWCBP7GULF7MABELOKWPOVYAJKUI2F3P57WIT47EC3MAN2KO U2EWPZMTUMFJBT2HKBGP3U7QV6CPCJ5Q7D2IZ3CHQUX63GGIHU5EJ2C5ZU4L5SHS DHVR6JWJ2TE5IDVVCGHLYNOQFBLGDMGGKAZ2VA6BCF2VS4CPZQQGNQBZL6GSYCJT N3GISHZQDB2BLDPEDZ647QC33TT3CHGO4ZNO2FBH4YYWIBOC2PL2V3P2O2J7DHSH LZDTMK6B44CP4K6OXEYY7QPQKCYNFKBIVVCB3NV52OZBJMGSZZHUVALIS4RR5BZW KPGKC6H4RXR3S2WQNZD2CMJSYLRBAWIQQ65KPI4XLHJ2AYXBRI4WE6RZJ76YVTRZ CSJY6IRYPAQEZH6PV6HK4ZBDYAGU6FZFGRLOVBCW5DGVTU47XWYWME2M347M4MHT WSCB6LT7CK46GADTXJOHAW2UTDIJ5IQMVVAL5JSZ7GER5H3BYF576JGB3QGCHXZ4 OVOU5KUPTQYGWZ3AXXNANX4OAKXLD5CGTHBNKAXWD6ZMBCEU4SCHGW4KXYHCLUZL RD3QXOM6WR46J3P54QIYGXSGYL76IQNOENFISNKUFC5ZO7PAMHI42RFPTFGOLW4Z QR6TXV67FP633VW7QWBDREWZGWB6WSS5K7VLUUWXSW5K5MVLLZBYFYCG55BLG45I S7S52YR5QNXYDF3ZL2XPE4U5C7KWOSYHXVM27C2SGK34QVYS34YCOPLXX5TKDXEL 3N7N3ZDFKXVJDURQOHYBDUOJF6LXPQ6KRCBD4X64SUMUHGJRSQMUHGJRSTV4KM26 F77AX2BTHXZSYIMS3PL5ITYOSXZIKQ56OGKJ7RQ74PNAPFQ5G2S5BEZERYN3EOMF UXJLWVD2S5FO6UXJLVTHVOJRXCMFVPTN4B3CMVYJHVZWKTCVQF3SEPOX36YSDK6H MAUWO3GZ6D2OJ7PXDEOE63REWXEOXSX2JDV34U6DJME5TB5RU74I5S3V6ERGFWNA GF4SIA7OVDLI6FQP2JSL2M62WNTWLFQUWA7JQST3IN3KV6FSZEHWZUL6CRF4FKEF 5ZMFYMTT67T77MR63QVCSUWUEEI55DKUTDWK23D472R7U4KWOBYWJ5H4L7PNLR77 Y5OYOJTE6JTXV2QTFYPSIBGLEBKTTMXLVUKYXK34TU76DE63RZT7JHHITJOP3BGV NSF2JHZLVO6BXEWUXH6UEJM6PATZH3EZLLWFHY6DXDR4XBTV5I2DMIH7ENURZVLL RWSJNFXEX3EB36XQB44746VB end</p>
      </body></notes>
    <annotation><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqmodel="http://biomodels.net/model-qualifiers/"><rdf:Description rdf:about="#meta_ccn"><bqmodel:isDescribedBy><rdf:Bag><rdf:li rdf:resource="https://identifiers.org/doi/10.1021/acssynbio.1c00625"/></rdf:Bag></bqmodel:isDescribedBy></rdf:Description></rdf:RDF><sbmlneuron:experiment xmlns:sbmlneuron="urn:sbmlneuron:experiment">{"format_version": 2, "version": "0.1.0", "model": "ccn", "name": "c-CN", "summary": "A chemical neuron made of cells. Each cell exports its input A through the transporter H; outside, A is the state B. Enough B fills a cell's receptors, which activate the A still inside, and A* switches on the gene for H.", "citation": "J. Fil, N. Dalchau and D. Chu, Programming molecular systems to emulate a learning spiking neuron, ACS Synthetic Biology (2022), doi:10.1021/acssynbio.1c00625", "departures": ["The paper's rate tables are read per millisecond, so each constant here is 1000 times the printed one. As printed, the neuron does not learn temporal correlations; the preset as-printed keeps the printed values.", "The paper gives no system size. Bimolecular constants are divided by Omega, by default 10, which puts the threshold Omega * k_minus / k_plus at 50 molecules.", "The paper gives the bolus only as a fraction of the threshold. The default is 50 molecules: one threshold at Omega = 10, and ten thresholds under the preset as-printed.", "The jitter of correlated boli has a standard deviation of 0.0001 s. The paper prints this as the variance, which would make the jitter larger than the delay.", "The paper gives no number of receptors for a cell. The default is 5.", "The paper does not write out its Hill function. Here it has exponent m and the chain's half activation, and scales the two reactions that need an active receptor."], "caveats": ["The paper's table is not in detailed balance. The equilibrium constant of A &lt;-&gt; A* is 2e-5 uncatalysed, and 4e10 through the receptor. So activation stands for a step that uses energy from outside the model, 35 kT each time."], "preset": "default", "m": 5, "variant": {"activation": "chain"}, "settings": {}, "roles": {"inputs": ["I1", "I2", "I3", "I4", "I5"], "weights": ["H1", "H2", "H3", "H4", "H5"], "state": "B", "signal": "E5_1 + E5_2 + E5_3 + E5_4 + E5_5", "level": 4.0, "plasticity": ["k_leak", "k_h", "k_H0"], "needs": ["k_plus", "k_AE", "k_AstarE", "(E0_1 + E0_2 + E0_3 + E0_4 + E0_5) + (E5_1 + E5_2 + E5_3 + E5_4 + E5_5)"], "threshold": "Omega * k_minus / k_plus", "reserves": [], "shows_order": true, "labels": ["A1", "A2", "A3", "A4", "A5"], "timing": {"frequency": 2.0, "delay": 0.0047, "jitter": 0.0001, "beat": 0.08, "response": 0.1, "close_up": 0.6, "duration": 100.0, "points": 10001, "averaged": 0.5}}, "unit": "molecules", "advice": "", "bolus": "bolus", "input": "task", "phases": [{"name": "TC3", "start": 0.0, "frequencies": [2.0, 2.0, 2.0, 2.0, 2.0], "correlated": [1, 2, 3], "delay": 0.0047, "jitter": 0.0001, "pairing": 1.0, "beat": 0.08}], "expected": null, "encoding": "compact", "input_end": 100.0, "input_seed": 1, "at_start": {}, "duration": 100.0, "seed": 1, "title": "", "author": "", "history": [], "trained_on": [], "members": []}</sbmlneuron:experiment></annotation>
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
      <compartment sboTerm="SBO:0000290" id="cell3" name="cell3" spatialDimensions="3" size="1" units="litre" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">The cell of channel 3</p></notes>
      </compartment>
      <compartment sboTerm="SBO:0000290" id="cell4" name="cell4" spatialDimensions="3" size="1" units="litre" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">The cell of channel 4</p></notes>
      </compartment>
      <compartment sboTerm="SBO:0000290" id="cell5" name="cell5" spatialDimensions="3" size="1" units="litre" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">The cell of channel 5</p></notes>
      </compartment>
    </listOfCompartments>
    <listOfSpecies>
      <species sboTerm="SBO:0000252" id="H1" name="H1" compartment="cell1" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Weight of channel 1: its transporter</p></notes>
      </species>
      <species sboTerm="SBO:0000252" id="H2" name="H2" compartment="cell2" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Weight of channel 2: its transporter</p></notes>
      </species>
      <species sboTerm="SBO:0000252" id="H3" name="H3" compartment="cell3" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Weight of channel 3: its transporter</p></notes>
      </species>
      <species sboTerm="SBO:0000252" id="H4" name="H4" compartment="cell4" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Weight of channel 4: its transporter</p></notes>
      </species>
      <species sboTerm="SBO:0000252" id="H5" name="H5" compartment="cell5" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Weight of channel 5: its transporter</p></notes>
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
      <species sboTerm="SBO:0000247" id="A3" name="A3" compartment="cell3" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 3</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="I3" name="I3" compartment="cell3" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Precursor of input 3, which receives its boli</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="Astar3" name="Astar3" compartment="cell3" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Activated input, A*</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="AH3" name="AH3" compartment="cell3" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input bound to the transporter</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="EA3" name="EA3" compartment="cell3" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input bound to the learning signal</p></notes>
      </species>
      <species sboTerm="SBO:0000243" id="h0_3" name="h0_3" compartment="cell3" initialAmount="1" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Inactive gene for H</p></notes>
      </species>
      <species sboTerm="SBO:0000243" id="h_3" name="h_3" compartment="cell3" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Gene for H, activated by A*</p></notes>
      </species>
      <species sboTerm="SBO:0000252" id="E0_3" name="E0_3" compartment="cell3" initialAmount="5" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Free receptor</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="E1_3" name="E1_3" compartment="cell3" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Receptor with 1 B bound</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="E2_3" name="E2_3" compartment="cell3" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Receptor with 2 B bound</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="E3_3" name="E3_3" compartment="cell3" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Receptor with 3 B bound</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="E4_3" name="E4_3" compartment="cell3" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Receptor with 4 B bound</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="E5_3" name="E5_3" compartment="cell3" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Learning signal: full receptor</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="A4" name="A4" compartment="cell4" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 4</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="I4" name="I4" compartment="cell4" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Precursor of input 4, which receives its boli</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="Astar4" name="Astar4" compartment="cell4" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Activated input, A*</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="AH4" name="AH4" compartment="cell4" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input bound to the transporter</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="EA4" name="EA4" compartment="cell4" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input bound to the learning signal</p></notes>
      </species>
      <species sboTerm="SBO:0000243" id="h0_4" name="h0_4" compartment="cell4" initialAmount="1" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Inactive gene for H</p></notes>
      </species>
      <species sboTerm="SBO:0000243" id="h_4" name="h_4" compartment="cell4" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Gene for H, activated by A*</p></notes>
      </species>
      <species sboTerm="SBO:0000252" id="E0_4" name="E0_4" compartment="cell4" initialAmount="5" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Free receptor</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="E1_4" name="E1_4" compartment="cell4" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Receptor with 1 B bound</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="E2_4" name="E2_4" compartment="cell4" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Receptor with 2 B bound</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="E3_4" name="E3_4" compartment="cell4" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Receptor with 3 B bound</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="E4_4" name="E4_4" compartment="cell4" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Receptor with 4 B bound</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="E5_4" name="E5_4" compartment="cell4" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Learning signal: full receptor</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="A5" name="A5" compartment="cell5" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 5</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="I5" name="I5" compartment="cell5" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Precursor of input 5, which receives its boli</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="Astar5" name="Astar5" compartment="cell5" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Activated input, A*</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="AH5" name="AH5" compartment="cell5" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input bound to the transporter</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="EA5" name="EA5" compartment="cell5" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input bound to the learning signal</p></notes>
      </species>
      <species sboTerm="SBO:0000243" id="h0_5" name="h0_5" compartment="cell5" initialAmount="1" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Inactive gene for H</p></notes>
      </species>
      <species sboTerm="SBO:0000243" id="h_5" name="h_5" compartment="cell5" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Gene for H, activated by A*</p></notes>
      </species>
      <species sboTerm="SBO:0000252" id="E0_5" name="E0_5" compartment="cell5" initialAmount="5" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Free receptor</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="E1_5" name="E1_5" compartment="cell5" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Receptor with 1 B bound</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="E2_5" name="E2_5" compartment="cell5" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Receptor with 2 B bound</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="E3_5" name="E3_5" compartment="cell5" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Receptor with 3 B bound</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="E4_5" name="E4_5" compartment="cell5" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Receptor with 4 B bound</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="E5_5" name="E5_5" compartment="cell5" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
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
      <parameter sboTerm="SBO:0000002" id="next_1" name="next_1" value="0.360957547" units="second" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Time of the next bolus on channel 1</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="delivered_2" name="delivered_2" value="0" units="dimensionless" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Boli delivered to channel 2 after t = 0</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="next_2" name="next_2" value="0.365703126" units="second" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Time of the next bolus on channel 2</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="delivered_3" name="delivered_3" value="0" units="dimensionless" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Boli delivered to channel 3 after t = 0</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="next_3" name="next_3" value="0.370351611" units="second" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Time of the next bolus on channel 3</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="delivered_4" name="delivered_4" value="0" units="dimensionless" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Boli delivered to channel 4 after t = 0</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="next_4" name="next_4" value="0.666954365" units="second" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Time of the next bolus on channel 4</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="delivered_5" name="delivered_5" value="0" units="dimensionless" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Boli delivered to channel 5 after t = 0</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="next_5" name="next_5" value="0.339463114" units="second" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Time of the next bolus on channel 5</p></notes>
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
      <reaction sboTerm="SBO:0000182" id="I3_to_A3" name="I3_to_A3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="I3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="A3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_IA </ci><ci> I3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000182" id="A3_to_I3" name="A3_to_I3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="A3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="I3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_AI </ci><ci> A3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="A3_H3_to_AH3" name="A3_H3_to_AH3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="A3" stoichiometry="1" constant="true"/>
          <speciesReference species="H3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="AH3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_AH </ci><ci> A3 </ci><ci> H3 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="AH3_to_A3_H3" name="AH3_to_A3_H3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="AH3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="A3" stoichiometry="1" constant="true"/>
          <speciesReference species="H3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_HA </ci><ci> AH3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000655" id="AH3_to_B_H3" name="AH3_to_B_H3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="AH3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="H3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_HB </ci><ci> AH3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000655" id="B_H3_to_AH3" name="B_H3_to_AH3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="H3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="AH3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_BH </ci><ci> B </ci><ci> H3 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="E5_3_A3_to_EA3" name="E5_3_A3_to_EA3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E5_3" stoichiometry="1" constant="true"/>
          <speciesReference species="A3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="EA3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_AE </ci><ci> E5_3 </ci><ci> A3 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="EA3_to_E5_3_A3" name="EA3_to_E5_3_A3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="EA3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E5_3" stoichiometry="1" constant="true"/>
          <speciesReference species="A3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_EA </ci><ci> EA3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="EA3_to_E5_3_Astar3" name="EA3_to_E5_3_Astar3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="EA3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E5_3" stoichiometry="1" constant="true"/>
          <speciesReference species="Astar3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_AstarE </ci><ci> EA3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="E5_3_Astar3_to_EA3" name="E5_3_Astar3_to_EA3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E5_3" stoichiometry="1" constant="true"/>
          <speciesReference species="Astar3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="EA3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_EAstar </ci><ci> E5_3 </ci><ci> Astar3 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000182" id="Astar3_to_A3" name="Astar3_to_A3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Astar3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="A3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_AstarA </ci><ci> Astar3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000182" id="A3_to_Astar3" name="A3_to_Astar3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="A3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Astar3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_AAstar </ci><ci> A3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="h0_3_Astar3_to_h_3" name="h0_3_Astar3_to_h_3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="h0_3" stoichiometry="1" constant="true"/>
          <speciesReference species="Astar3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="h_3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_Astarh </ci><ci> h0_3 </ci><ci> Astar3 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="h_3_to_h0_3_Astar3" name="h_3_to_h0_3_Astar3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="h_3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="h0_3" stoichiometry="1" constant="true"/>
          <speciesReference species="Astar3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_hAstar </ci><ci> h_3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000393" id="h0_3_to_H3_h0_3" name="h0_3_to_H3_h0_3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="h0_3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="H3" stoichiometry="1" constant="true"/>
          <speciesReference species="h0_3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_leak </ci><ci> h0_3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000393" id="h_3_to_H3_h_3" name="h_3_to_H3_h_3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="h_3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="H3" stoichiometry="1" constant="true"/>
          <speciesReference species="h_3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_h </ci><ci> h_3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000179" id="H3_to_nothing" name="H3_to_nothing" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="H3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_H0 </ci><ci> H3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="B_E0_3_to_E1_3" name="B_E0_3_to_E1_3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E0_3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E1_3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_plus </ci><ci> B </ci><ci> E0_3 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="E1_3_to_B_E0_3" name="E1_3_to_B_E0_3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E1_3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E0_3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_minus </ci><ci> E1_3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="B_E1_3_to_E2_3" name="B_E1_3_to_E2_3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E1_3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E2_3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_plus </ci><ci> B </ci><ci> E1_3 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="E2_3_to_B_E1_3" name="E2_3_to_B_E1_3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E2_3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E1_3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_minus </ci><ci> E2_3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="B_E2_3_to_E3_3" name="B_E2_3_to_E3_3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E2_3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E3_3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_plus </ci><ci> B </ci><ci> E2_3 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="E3_3_to_B_E2_3" name="E3_3_to_B_E2_3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E3_3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E2_3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_minus </ci><ci> E3_3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="B_E3_3_to_E4_3" name="B_E3_3_to_E4_3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E3_3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E4_3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_plus </ci><ci> B </ci><ci> E3_3 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="E4_3_to_B_E3_3" name="E4_3_to_B_E3_3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E4_3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E3_3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_minus </ci><ci> E4_3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="B_E4_3_to_E5_3" name="B_E4_3_to_E5_3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E4_3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E5_3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_plus </ci><ci> B </ci><ci> E4_3 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="E5_3_to_B_E4_3" name="E5_3_to_B_E4_3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E5_3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E4_3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_minus_last </ci><ci> E5_3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000182" id="I4_to_A4" name="I4_to_A4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="I4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="A4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_IA </ci><ci> I4 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000182" id="A4_to_I4" name="A4_to_I4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="A4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="I4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_AI </ci><ci> A4 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="A4_H4_to_AH4" name="A4_H4_to_AH4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="A4" stoichiometry="1" constant="true"/>
          <speciesReference species="H4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="AH4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_AH </ci><ci> A4 </ci><ci> H4 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="AH4_to_A4_H4" name="AH4_to_A4_H4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="AH4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="A4" stoichiometry="1" constant="true"/>
          <speciesReference species="H4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_HA </ci><ci> AH4 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000655" id="AH4_to_B_H4" name="AH4_to_B_H4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="AH4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="H4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_HB </ci><ci> AH4 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000655" id="B_H4_to_AH4" name="B_H4_to_AH4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="H4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="AH4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_BH </ci><ci> B </ci><ci> H4 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="E5_4_A4_to_EA4" name="E5_4_A4_to_EA4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E5_4" stoichiometry="1" constant="true"/>
          <speciesReference species="A4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="EA4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_AE </ci><ci> E5_4 </ci><ci> A4 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="EA4_to_E5_4_A4" name="EA4_to_E5_4_A4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="EA4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E5_4" stoichiometry="1" constant="true"/>
          <speciesReference species="A4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_EA </ci><ci> EA4 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="EA4_to_E5_4_Astar4" name="EA4_to_E5_4_Astar4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="EA4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E5_4" stoichiometry="1" constant="true"/>
          <speciesReference species="Astar4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_AstarE </ci><ci> EA4 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="E5_4_Astar4_to_EA4" name="E5_4_Astar4_to_EA4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E5_4" stoichiometry="1" constant="true"/>
          <speciesReference species="Astar4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="EA4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_EAstar </ci><ci> E5_4 </ci><ci> Astar4 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000182" id="Astar4_to_A4" name="Astar4_to_A4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Astar4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="A4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_AstarA </ci><ci> Astar4 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000182" id="A4_to_Astar4" name="A4_to_Astar4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="A4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Astar4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_AAstar </ci><ci> A4 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="h0_4_Astar4_to_h_4" name="h0_4_Astar4_to_h_4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="h0_4" stoichiometry="1" constant="true"/>
          <speciesReference species="Astar4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="h_4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_Astarh </ci><ci> h0_4 </ci><ci> Astar4 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="h_4_to_h0_4_Astar4" name="h_4_to_h0_4_Astar4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="h_4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="h0_4" stoichiometry="1" constant="true"/>
          <speciesReference species="Astar4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_hAstar </ci><ci> h_4 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000393" id="h0_4_to_H4_h0_4" name="h0_4_to_H4_h0_4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="h0_4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="H4" stoichiometry="1" constant="true"/>
          <speciesReference species="h0_4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_leak </ci><ci> h0_4 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000393" id="h_4_to_H4_h_4" name="h_4_to_H4_h_4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="h_4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="H4" stoichiometry="1" constant="true"/>
          <speciesReference species="h_4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_h </ci><ci> h_4 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000179" id="H4_to_nothing" name="H4_to_nothing" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="H4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_H0 </ci><ci> H4 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="B_E0_4_to_E1_4" name="B_E0_4_to_E1_4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E0_4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E1_4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_plus </ci><ci> B </ci><ci> E0_4 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="E1_4_to_B_E0_4" name="E1_4_to_B_E0_4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E1_4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E0_4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_minus </ci><ci> E1_4 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="B_E1_4_to_E2_4" name="B_E1_4_to_E2_4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E1_4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E2_4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_plus </ci><ci> B </ci><ci> E1_4 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="E2_4_to_B_E1_4" name="E2_4_to_B_E1_4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E2_4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E1_4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_minus </ci><ci> E2_4 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="B_E2_4_to_E3_4" name="B_E2_4_to_E3_4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E2_4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E3_4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_plus </ci><ci> B </ci><ci> E2_4 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="E3_4_to_B_E2_4" name="E3_4_to_B_E2_4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E3_4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E2_4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_minus </ci><ci> E3_4 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="B_E3_4_to_E4_4" name="B_E3_4_to_E4_4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E3_4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E4_4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_plus </ci><ci> B </ci><ci> E3_4 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="E4_4_to_B_E3_4" name="E4_4_to_B_E3_4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E4_4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E3_4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_minus </ci><ci> E4_4 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="B_E4_4_to_E5_4" name="B_E4_4_to_E5_4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E4_4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E5_4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_plus </ci><ci> B </ci><ci> E4_4 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="E5_4_to_B_E4_4" name="E5_4_to_B_E4_4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E5_4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E4_4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_minus_last </ci><ci> E5_4 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000182" id="I5_to_A5" name="I5_to_A5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="I5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="A5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_IA </ci><ci> I5 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000182" id="A5_to_I5" name="A5_to_I5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="A5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="I5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_AI </ci><ci> A5 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="A5_H5_to_AH5" name="A5_H5_to_AH5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="A5" stoichiometry="1" constant="true"/>
          <speciesReference species="H5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="AH5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_AH </ci><ci> A5 </ci><ci> H5 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="AH5_to_A5_H5" name="AH5_to_A5_H5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="AH5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="A5" stoichiometry="1" constant="true"/>
          <speciesReference species="H5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_HA </ci><ci> AH5 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000655" id="AH5_to_B_H5" name="AH5_to_B_H5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="AH5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="H5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_HB </ci><ci> AH5 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000655" id="B_H5_to_AH5" name="B_H5_to_AH5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="H5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="AH5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_BH </ci><ci> B </ci><ci> H5 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="E5_5_A5_to_EA5" name="E5_5_A5_to_EA5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E5_5" stoichiometry="1" constant="true"/>
          <speciesReference species="A5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="EA5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_AE </ci><ci> E5_5 </ci><ci> A5 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="EA5_to_E5_5_A5" name="EA5_to_E5_5_A5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="EA5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E5_5" stoichiometry="1" constant="true"/>
          <speciesReference species="A5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_EA </ci><ci> EA5 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="EA5_to_E5_5_Astar5" name="EA5_to_E5_5_Astar5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="EA5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E5_5" stoichiometry="1" constant="true"/>
          <speciesReference species="Astar5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_AstarE </ci><ci> EA5 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="E5_5_Astar5_to_EA5" name="E5_5_Astar5_to_EA5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E5_5" stoichiometry="1" constant="true"/>
          <speciesReference species="Astar5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="EA5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_EAstar </ci><ci> E5_5 </ci><ci> Astar5 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000182" id="Astar5_to_A5" name="Astar5_to_A5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Astar5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="A5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_AstarA </ci><ci> Astar5 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000182" id="A5_to_Astar5" name="A5_to_Astar5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="A5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Astar5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_AAstar </ci><ci> A5 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="h0_5_Astar5_to_h_5" name="h0_5_Astar5_to_h_5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="h0_5" stoichiometry="1" constant="true"/>
          <speciesReference species="Astar5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="h_5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_Astarh </ci><ci> h0_5 </ci><ci> Astar5 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="h_5_to_h0_5_Astar5" name="h_5_to_h0_5_Astar5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="h_5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="h0_5" stoichiometry="1" constant="true"/>
          <speciesReference species="Astar5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_hAstar </ci><ci> h_5 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000393" id="h0_5_to_H5_h0_5" name="h0_5_to_H5_h0_5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="h0_5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="H5" stoichiometry="1" constant="true"/>
          <speciesReference species="h0_5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_leak </ci><ci> h0_5 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000393" id="h_5_to_H5_h_5" name="h_5_to_H5_h_5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="h_5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="H5" stoichiometry="1" constant="true"/>
          <speciesReference species="h_5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_h </ci><ci> h_5 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000179" id="H5_to_nothing" name="H5_to_nothing" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="H5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_H0 </ci><ci> H5 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="B_E0_5_to_E1_5" name="B_E0_5_to_E1_5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E0_5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E1_5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_plus </ci><ci> B </ci><ci> E0_5 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="E1_5_to_B_E0_5" name="E1_5_to_B_E0_5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E1_5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E0_5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_minus </ci><ci> E1_5 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="B_E1_5_to_E2_5" name="B_E1_5_to_E2_5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E1_5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E2_5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_plus </ci><ci> B </ci><ci> E1_5 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="E2_5_to_B_E1_5" name="E2_5_to_B_E1_5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E2_5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E1_5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_minus </ci><ci> E2_5 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="B_E2_5_to_E3_5" name="B_E2_5_to_E3_5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E2_5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E3_5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_plus </ci><ci> B </ci><ci> E2_5 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="E3_5_to_B_E2_5" name="E3_5_to_B_E2_5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E3_5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E2_5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_minus </ci><ci> E3_5 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="B_E3_5_to_E4_5" name="B_E3_5_to_E4_5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E3_5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E4_5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_plus </ci><ci> B </ci><ci> E3_5 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="E4_5_to_B_E3_5" name="E4_5_to_B_E3_5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E4_5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E3_5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_minus </ci><ci> E4_5 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="B_E4_5_to_E5_5" name="B_E4_5_to_E5_5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E4_5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E5_5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_plus </ci><ci> B </ci><ci> E4_5 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="E5_5_to_B_E4_5" name="E5_5_to_B_E4_5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E5_5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
          <speciesReference species="E4_5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_minus_last </ci><ci> E5_5 </ci></apply></math>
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
      <event id="bolus_A1" name="Boli on channel 1" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><ci> next_1 </ci></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="I1">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> I1 </ci><ci> bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="delivered_1">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> delivered_1 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
          <eventAssignment variable="next_1">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">0.551940956</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">1</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">0.619121311</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">2</cn></apply></piece><otherwise><cn sbml:units="second">0.731336442</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">3</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">1.196155118</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">4</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">2.763848154</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">5</cn></apply></piece><otherwise><cn sbml:units="second">2.863326615</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">6</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">3.061700357</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">7</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">4.613692905</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">8</cn></apply></piece><otherwise><cn sbml:units="second">5.140694385</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">9</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">5.142107487</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">10</cn></apply></piece><otherwise><cn sbml:units="second">5.364122304</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">11</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">5.921742403</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">12</cn></apply></piece><otherwise><cn sbml:units="second">5.976698231</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">13</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">6.548376923</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">14</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">6.867908183</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">15</cn></apply></piece><otherwise><cn sbml:units="second">7.003880698</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">16</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">7.131523989</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">17</cn></apply></piece><otherwise><cn sbml:units="second">7.219422217</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">18</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">8.29757994</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">19</cn></apply></piece><otherwise><cn sbml:units="second">8.387339129</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">20</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">8.953940567</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">21</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">9.156700137</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">22</cn></apply></piece><otherwise><cn sbml:units="second">11.132870095</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">23</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">11.379701326</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">24</cn></apply></piece><otherwise><cn sbml:units="second">12.321957757</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">25</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">12.717281527</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">26</cn></apply></piece><otherwise><cn sbml:units="second">12.780743939</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">27</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">13.751763481</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">28</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">14.362664641</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">29</cn></apply></piece><otherwise><cn sbml:units="second">14.825999108</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">30</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">15.386249217</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">31</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">15.715275544</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">32</cn></apply></piece><otherwise><cn sbml:units="second">16.088095458</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">33</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">16.364222149</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">34</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">16.487514727</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">35</cn></apply></piece><otherwise><cn sbml:units="second">16.568437784</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">36</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">17.921803769</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">37</cn></apply></piece><otherwise><cn sbml:units="second">17.991950532</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">38</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">18.868416913</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">39</cn></apply></piece><otherwise><cn sbml:units="second">19.410779763</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">40</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">21.170023719</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">41</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">21.396794806</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">42</cn></apply></piece><otherwise><cn sbml:units="second">21.84348152</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">43</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">22.136450486</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">44</cn></apply></piece><otherwise><cn sbml:units="second">22.178789804</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">45</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">23.312452672</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">46</cn></apply></piece><otherwise><cn sbml:units="second">23.373535111</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">47</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">24.014656129</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">48</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">24.227893554</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">49</cn></apply></piece><otherwise><cn sbml:units="second">25.793611314</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">50</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">26.805272808</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">51</cn></apply></piece><otherwise><cn sbml:units="second">27.0391857</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">52</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">27.480178892</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">53</cn></apply></piece><otherwise><cn sbml:units="second">29.0323222</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">54</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">29.274491658</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">55</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">29.300853277</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">56</cn></apply></piece><otherwise><cn sbml:units="second">30.274627848</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">57</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">30.358757681</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">58</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">31.610683336</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">59</cn></apply></piece><otherwise><cn sbml:units="second">32.553691541</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">60</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">33.33599423</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">61</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">33.406814417</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">62</cn></apply></piece><otherwise><cn sbml:units="second">33.744545758</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">63</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">34.22893817</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">64</cn></apply></piece><otherwise><cn sbml:units="second">35.063938658</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">65</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">35.752714622</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">66</cn></apply></piece><otherwise><cn sbml:units="second">36.109680847</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">67</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">36.330569363</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">68</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">37.335692364</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">69</cn></apply></piece><otherwise><cn sbml:units="second">37.413624473</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">70</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">37.73506507</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">71</cn></apply></piece><otherwise><cn sbml:units="second">37.771104718</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">72</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">38.242029553</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">73</cn></apply></piece><otherwise><cn sbml:units="second">38.57860357</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">74</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">38.706927431</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">75</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">39.420901131</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">76</cn></apply></piece><otherwise><cn sbml:units="second">39.520584537</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">77</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">39.91380748</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">78</cn></apply></piece><otherwise><cn sbml:units="second">40.427810325</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">79</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">40.620788673</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">80</cn></apply></piece><otherwise><cn sbml:units="second">40.668928515</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">81</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">40.669878824</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">82</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">41.645044014</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">83</cn></apply></piece><otherwise><cn sbml:units="second">41.856290708</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">84</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">42.812170977</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">85</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">43.44462343</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">86</cn></apply></piece><otherwise><cn sbml:units="second">43.482674028</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">87</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">44.095268548</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">88</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">45.386707984</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">89</cn></apply></piece><otherwise><cn sbml:units="second">45.442917397</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">90</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">45.890403995</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">91</cn></apply></piece><otherwise><cn sbml:units="second">46.508829334</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">92</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">47.045366554</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">93</cn></apply></piece><otherwise><cn sbml:units="second">47.089704623</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">94</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">47.765401898</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">95</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">48.522470507</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">96</cn></apply></piece><otherwise><cn sbml:units="second">48.656466167</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">97</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">48.830904047</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">98</cn></apply></piece><otherwise><cn sbml:units="second">49.779634048</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">99</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">50.125127924</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">100</cn></apply></piece><otherwise><cn sbml:units="second">50.134240627</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">101</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">50.845058645</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">102</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">51.140259682</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">103</cn></apply></piece><otherwise><cn sbml:units="second">51.228338525</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">104</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">51.456905048</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">105</cn></apply></piece><otherwise><cn sbml:units="second">51.552519252</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">106</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">51.631599923</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">107</cn></apply></piece><otherwise><cn sbml:units="second">53.004568521</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">108</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">53.173951544</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">109</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">53.375161289</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">110</cn></apply></piece><otherwise><cn sbml:units="second">53.515753675</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">111</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">54.021398576</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">112</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">54.402141826</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">113</cn></apply></piece><otherwise><cn sbml:units="second">55.111752682</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">114</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">56.772915325</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">115</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">57.267807512</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">116</cn></apply></piece><otherwise><cn sbml:units="second">57.677707869</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">117</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">58.154037818</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">118</cn></apply></piece><otherwise><cn sbml:units="second">59.25052067</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">119</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">59.694636779</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">120</cn></apply></piece><otherwise><cn sbml:units="second">60.581080389</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">121</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">60.724502072</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">122</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">61.327204896</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">123</cn></apply></piece><otherwise><cn sbml:units="second">61.810837401</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">124</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">62.69876454</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">125</cn></apply></piece><otherwise><cn sbml:units="second">62.743726479</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">126</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">63.38834957</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">127</cn></apply></piece><otherwise><cn sbml:units="second">63.6790616</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">128</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">63.703900448</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">129</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">64.60755211</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">130</cn></apply></piece><otherwise><cn sbml:units="second">66.380933402</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">131</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">66.52628413</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">132</cn></apply></piece><otherwise><cn sbml:units="second">67.058285497</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">133</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">67.116490045</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">134</cn></apply></piece><otherwise><cn sbml:units="second">67.27970307</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">135</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">67.918993715</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">136</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">68.258544911</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">137</cn></apply></piece><otherwise><cn sbml:units="second">68.485955389</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">138</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">68.727038143</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">139</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">69.335348431</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">140</cn></apply></piece><otherwise><cn sbml:units="second">69.463953195</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">141</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">69.769731476</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">142</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">70.400319462</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">143</cn></apply></piece><otherwise><cn sbml:units="second">70.779811799</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">144</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">71.215690724</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">145</cn></apply></piece><otherwise><cn sbml:units="second">71.53761355</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">146</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">72.294017292</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">147</cn></apply></piece><otherwise><cn sbml:units="second">72.398711523</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">148</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">72.566916748</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">149</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">73.588042285</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">150</cn></apply></piece><otherwise><cn sbml:units="second">73.637834176</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">151</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">74.129783853</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">152</cn></apply></piece><otherwise><cn sbml:units="second">74.228669867</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">153</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">75.854063267</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">154</cn></apply></piece><otherwise><cn sbml:units="second">75.971130624</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">155</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">76.05709915</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">156</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">76.151667904</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">157</cn></apply></piece><otherwise><cn sbml:units="second">77.458087065</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">158</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">77.781954927</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">159</cn></apply></piece><otherwise><cn sbml:units="second">78.604634464</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">160</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">78.732014494</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">161</cn></apply></piece><otherwise><cn sbml:units="second">79.141078614</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">162</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">79.279810722</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">163</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">79.399375795</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">164</cn></apply></piece><otherwise><cn sbml:units="second">79.684614672</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">165</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">79.965411937</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">166</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">80.250570373</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">167</cn></apply></piece><otherwise><cn sbml:units="second">80.688911036</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">168</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">81.420963506</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">169</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">81.424405275</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">170</cn></apply></piece><otherwise><cn sbml:units="second">82.000965297</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">171</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">82.073340879</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">172</cn></apply></piece><otherwise><cn sbml:units="second">82.627682355</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">173</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">82.922326386</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">174</cn></apply></piece><otherwise><cn sbml:units="second">83.413219249</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">175</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">83.754111599</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">176</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">84.0075187</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">177</cn></apply></piece><otherwise><cn sbml:units="second">84.867622734</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">178</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">85.80239981</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">179</cn></apply></piece><otherwise><cn sbml:units="second">86.447071647</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">180</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">87.103426955</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">181</cn></apply></piece><otherwise><cn sbml:units="second">87.152545376</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">182</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">87.658054742</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">183</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">87.757073031</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">184</cn></apply></piece><otherwise><cn sbml:units="second">88.246163675</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">185</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">88.62641011</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">186</cn></apply></piece><otherwise><cn sbml:units="second">90.26502814</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">187</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">90.643683124</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">188</cn></apply></piece><otherwise><cn sbml:units="second">90.674604111</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">189</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">90.752322554</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">190</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">91.505015761</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">191</cn></apply></piece><otherwise><cn sbml:units="second">91.582796953</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">192</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">91.663841607</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">193</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">91.85019232</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">194</cn></apply></piece><otherwise><cn sbml:units="second">92.102690849</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">195</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">92.163037403</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">196</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">93.160278093</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">197</cn></apply></piece><otherwise><cn sbml:units="second">93.381088964</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">198</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">93.757145423</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">199</cn></apply></piece><otherwise><cn sbml:units="second">94.51932906</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">200</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">95.015365246</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">201</cn></apply></piece><otherwise><cn sbml:units="second">95.468345987</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">202</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">95.911321857</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">203</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">95.918358459</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">204</cn></apply></piece><otherwise><cn sbml:units="second">96.150907281</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">205</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">96.354471841</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">206</cn></apply></piece><otherwise><cn sbml:units="second">96.900269543</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">207</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">97.500507698</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">208</cn></apply></piece><otherwise><cn sbml:units="second">98.484168036</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">209</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">98.64330281</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">210</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">99.27736403</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">211</cn></apply></piece><otherwise><cn sbml:units="second">99.527581466</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">212</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">99.556003251</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">213</cn></apply></piece><otherwise><cn sbml:units="second">99.794916493</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">214</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">99.796937714</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">215</cn></apply></piece><otherwise><cn sbml:units="second">1000000000000000</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event id="watchdog_A1" name="Watchdog for channel 1" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><apply><plus/><ci> next_1 </ci><cn sbml:units="second">0.005</cn></apply></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="next_1">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.002</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event id="bolus_A2" name="Boli on channel 2" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><ci> next_2 </ci></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="I2">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> I2 </ci><ci> bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="delivered_2">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> delivered_2 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
          <eventAssignment variable="next_2">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">0.55662997</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">1</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">0.623760414</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">2</cn></apply></piece><otherwise><cn sbml:units="second">0.736018164</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">3</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">1.20085029</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">4</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">2.768587794</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">5</cn></apply></piece><otherwise><cn sbml:units="second">2.868021676</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">6</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">3.066226694</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">7</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">4.618368483</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">8</cn></apply></piece><otherwise><cn sbml:units="second">5.145327388</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">9</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">5.146869015</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">10</cn></apply></piece><otherwise><cn sbml:units="second">5.368870637</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">11</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">5.926320629</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">12</cn></apply></piece><otherwise><cn sbml:units="second">5.981521213</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">13</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">6.553145369</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">14</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">6.872741436</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">15</cn></apply></piece><otherwise><cn sbml:units="second">7.008578473</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">16</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">7.136123234</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">17</cn></apply></piece><otherwise><cn sbml:units="second">7.224053679</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">18</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">8.302161616</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">19</cn></apply></piece><otherwise><cn sbml:units="second">8.39218746</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">20</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">8.958673146</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">21</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">9.161246183</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">22</cn></apply></piece><otherwise><cn sbml:units="second">11.137430193</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">23</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">11.384450237</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">24</cn></apply></piece><otherwise><cn sbml:units="second">12.326661995</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">25</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">12.721927072</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">26</cn></apply></piece><otherwise><cn sbml:units="second">12.785515717</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">27</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">13.756620396</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">28</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">14.367357478</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">29</cn></apply></piece><otherwise><cn sbml:units="second">14.830558332</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">30</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">15.3909364</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">31</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">15.720107841</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">32</cn></apply></piece><otherwise><cn sbml:units="second">16.092753566</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">33</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">16.369019637</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">34</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">16.492145945</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">35</cn></apply></piece><otherwise><cn sbml:units="second">16.573024101</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">36</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">17.926351361</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">37</cn></apply></piece><otherwise><cn sbml:units="second">17.996672896</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">38</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">18.873200656</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">39</cn></apply></piece><otherwise><cn sbml:units="second">19.415603584</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">40</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">21.174598516</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">41</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">21.401663725</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">42</cn></apply></piece><otherwise><cn sbml:units="second">21.848180122</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">43</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">22.141250102</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">44</cn></apply></piece><otherwise><cn sbml:units="second">22.183313602</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">45</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">23.317264147</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">46</cn></apply></piece><otherwise><cn sbml:units="second">23.378145989</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">47</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">24.019137041</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">48</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">24.23268408</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">49</cn></apply></piece><otherwise><cn sbml:units="second">25.798349073</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">50</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">26.809873379</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">51</cn></apply></piece><otherwise><cn sbml:units="second">27.043843996</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">52</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">27.485006293</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">53</cn></apply></piece><otherwise><cn sbml:units="second">29.036967572</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">54</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">29.279268279</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">55</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">29.305511715</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">56</cn></apply></piece><otherwise><cn sbml:units="second">30.27919626</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">57</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">30.363415042</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">58</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">31.615322097</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">59</cn></apply></piece><otherwise><cn sbml:units="second">32.558309288</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">60</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">33.340549329</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">61</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">33.411562626</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">62</cn></apply></piece><otherwise><cn sbml:units="second">33.749165708</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">63</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">34.233581461</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">64</cn></apply></piece><otherwise><cn sbml:units="second">35.068601865</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">65</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">35.757497444</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">66</cn></apply></piece><otherwise><cn sbml:units="second">36.114528999</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">67</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">36.33526387</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">68</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">37.340512041</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">69</cn></apply></piece><otherwise><cn sbml:units="second">37.418277062</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">70</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">37.739621139</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">71</cn></apply></piece><otherwise><cn sbml:units="second">37.775923233</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">72</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">38.246702513</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">73</cn></apply></piece><otherwise><cn sbml:units="second">38.583316258</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">74</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">38.711597206</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">75</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">39.425705861</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">76</cn></apply></piece><otherwise><cn sbml:units="second">39.525514474</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">77</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">39.918552535</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">78</cn></apply></piece><otherwise><cn sbml:units="second">40.432659669</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">79</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">40.625565135</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">80</cn></apply></piece><otherwise><cn sbml:units="second">40.673489835</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">81</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">40.674487605</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">82</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">41.649734318</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">83</cn></apply></piece><otherwise><cn sbml:units="second">41.860966936</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">84</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">42.816745334</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">85</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">43.449370186</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">86</cn></apply></piece><otherwise><cn sbml:units="second">43.487324435</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">87</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">44.100091296</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">88</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">45.391456407</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">89</cn></apply></piece><otherwise><cn sbml:units="second">45.447552764</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">90</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">45.894890237</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">91</cn></apply></piece><otherwise><cn sbml:units="second">46.513653893</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">92</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">47.050225271</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">93</cn></apply></piece><otherwise><cn sbml:units="second">47.094300124</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">94</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">47.770108081</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">95</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">48.527151547</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">96</cn></apply></piece><otherwise><cn sbml:units="second">48.661050849</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">97</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">48.835529545</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">98</cn></apply></piece><otherwise><cn sbml:units="second">49.784538843</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">99</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">50.12978554</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">100</cn></apply></piece><otherwise><cn sbml:units="second">50.138848171</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">101</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">50.849674182</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">102</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">51.14515565</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">103</cn></apply></piece><otherwise><cn sbml:units="second">51.232920412</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">104</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">51.461537366</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">105</cn></apply></piece><otherwise><cn sbml:units="second">51.557216638</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">106</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">51.636274874</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">107</cn></apply></piece><otherwise><cn sbml:units="second">53.009378611</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">108</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">53.178769775</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">109</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">53.379880258</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">110</cn></apply></piece><otherwise><cn sbml:units="second">53.520400667</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">111</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">54.026103895</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">112</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">54.406838479</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">113</cn></apply></piece><otherwise><cn sbml:units="second">55.116360095</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">114</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">56.777533706</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">115</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">57.272502818</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">116</cn></apply></piece><otherwise><cn sbml:units="second">57.68240327</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">117</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">58.158908986</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">118</cn></apply></piece><otherwise><cn sbml:units="second">59.25530237</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">119</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">59.699417472</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">120</cn></apply></piece><otherwise><cn sbml:units="second">60.585902578</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">121</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">60.729135735</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">122</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">61.331785311</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">123</cn></apply></piece><otherwise><cn sbml:units="second">61.815455886</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">124</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">62.703486246</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">125</cn></apply></piece><otherwise><cn sbml:units="second">62.748428873</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">126</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">63.393193242</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">127</cn></apply></piece><otherwise><cn sbml:units="second">63.683634646</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">128</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">63.708786905</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">129</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">64.612175883</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">130</cn></apply></piece><otherwise><cn sbml:units="second">66.385631446</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">131</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">66.530961783</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">132</cn></apply></piece><otherwise><cn sbml:units="second">67.063121779</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">133</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">67.121264708</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">134</cn></apply></piece><otherwise><cn sbml:units="second">67.284346529</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">135</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">67.923583272</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">136</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">68.263002602</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">137</cn></apply></piece><otherwise><cn sbml:units="second">68.49053371</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">138</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">68.731794761</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">139</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">69.339894514</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">140</cn></apply></piece><otherwise><cn sbml:units="second">69.468594587</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">141</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">69.774492234</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">142</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">70.405067278</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">143</cn></apply></piece><otherwise><cn sbml:units="second">70.784590946</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">144</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">71.220408819</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">145</cn></apply></piece><otherwise><cn sbml:units="second">71.542398726</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">146</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">72.298711002</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">147</cn></apply></piece><otherwise><cn sbml:units="second">72.403397191</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">148</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">72.571724992</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">149</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">73.592712859</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">150</cn></apply></piece><otherwise><cn sbml:units="second">73.642658076</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">151</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">74.134407879</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">152</cn></apply></piece><otherwise><cn sbml:units="second">74.233289593</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">153</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">75.85863364</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">154</cn></apply></piece><otherwise><cn sbml:units="second">75.975882624</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">155</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">76.06165707</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">156</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">76.156389858</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">157</cn></apply></piece><otherwise><cn sbml:units="second">77.462934399</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">158</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">77.786470209</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">159</cn></apply></piece><otherwise><cn sbml:units="second">78.609390573</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">160</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">78.736776078</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">161</cn></apply></piece><otherwise><cn sbml:units="second">79.145828095</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">162</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">79.284324279</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">163</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">79.403832883</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">164</cn></apply></piece><otherwise><cn sbml:units="second">79.689382286</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">165</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">79.970285663</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">166</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">80.255099694</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">167</cn></apply></piece><otherwise><cn sbml:units="second">80.693640087</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">168</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">81.425645424</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">169</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">81.429069956</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">170</cn></apply></piece><otherwise><cn sbml:units="second">82.00565989</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">171</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">82.078048988</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">172</cn></apply></piece><otherwise><cn sbml:units="second">82.632356114</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">173</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">82.926927864</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">174</cn></apply></piece><otherwise><cn sbml:units="second">83.417978312</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">175</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">83.758687985</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">176</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">84.011997685</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">177</cn></apply></piece><otherwise><cn sbml:units="second">84.872119861</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">178</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">85.807156293</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">179</cn></apply></piece><otherwise><cn sbml:units="second">86.451785332</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">180</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">87.108110617</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">181</cn></apply></piece><otherwise><cn sbml:units="second">87.157367229</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">182</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">87.662751909</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">183</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">87.761797143</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">184</cn></apply></piece><otherwise><cn sbml:units="second">88.250802026</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">185</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">88.631170276</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">186</cn></apply></piece><otherwise><cn sbml:units="second">90.269801119</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">187</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">90.648473706</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">188</cn></apply></piece><otherwise><cn sbml:units="second">90.679323776</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">189</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">90.756983222</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">190</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">91.509856282</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">191</cn></apply></piece><otherwise><cn sbml:units="second">91.587538091</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">192</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">91.668549861</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">193</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">91.854940815</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">194</cn></apply></piece><otherwise><cn sbml:units="second">92.107436132</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">195</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">92.167739506</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">196</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">93.164878363</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">197</cn></apply></piece><otherwise><cn sbml:units="second">93.385715171</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">198</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">93.761692475</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">199</cn></apply></piece><otherwise><cn sbml:units="second">94.523927853</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">200</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">95.020135574</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">201</cn></apply></piece><otherwise><cn sbml:units="second">95.473019486</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">202</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">95.916071317</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">203</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">95.923142211</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">204</cn></apply></piece><otherwise><cn sbml:units="second">96.155699906</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">205</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">96.359165099</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">206</cn></apply></piece><otherwise><cn sbml:units="second">96.905086504</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">207</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">97.505071727</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">208</cn></apply></piece><otherwise><cn sbml:units="second">98.48874479</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">209</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">98.647970863</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">210</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">99.282091464</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">211</cn></apply></piece><otherwise><cn sbml:units="second">99.532336954</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">212</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">99.560530839</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">213</cn></apply></piece><otherwise><cn sbml:units="second">99.799584155</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">214</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">99.801712516</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">215</cn></apply></piece><otherwise><cn sbml:units="second">1000000000000000</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event id="watchdog_A2" name="Watchdog for channel 2" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><apply><plus/><ci> next_2 </ci><cn sbml:units="second">0.005</cn></apply></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="next_2">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.002</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event id="bolus_A3" name="Boli on channel 3" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><ci> next_3 </ci></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="I3">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> I3 </ci><ci> bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="delivered_3">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> delivered_3 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
          <eventAssignment variable="next_3">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">0.561239338</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">1</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">0.628564736</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">2</cn></apply></piece><otherwise><cn sbml:units="second">0.740787093</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">3</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">1.205529409</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">4</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">2.773267879</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">5</cn></apply></piece><otherwise><cn sbml:units="second">2.872682459</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">6</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">3.070901899</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">7</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">4.622824442</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">8</cn></apply></piece><otherwise><cn sbml:units="second">5.150019806</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">9</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">5.151685153</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">10</cn></apply></piece><otherwise><cn sbml:units="second">5.373742082</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">11</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">5.931067048</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">12</cn></apply></piece><otherwise><cn sbml:units="second">5.986495532</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">13</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">6.55770528</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">14</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">6.877564128</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">15</cn></apply></piece><otherwise><cn sbml:units="second">7.013294533</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">16</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">7.140860079</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">17</cn></apply></piece><otherwise><cn sbml:units="second">7.228788795</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">18</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">8.306841588</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">19</cn></apply></piece><otherwise><cn sbml:units="second">8.396811565</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">20</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">8.963375221</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">21</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">9.166027233</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">22</cn></apply></piece><otherwise><cn sbml:units="second">11.142285407</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">23</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">11.389017853</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">24</cn></apply></piece><otherwise><cn sbml:units="second">12.331363697</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">25</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">12.726639938</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">26</cn></apply></piece><otherwise><cn sbml:units="second">12.790354818</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">27</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">13.761193872</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">28</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">14.372142626</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">29</cn></apply></piece><otherwise><cn sbml:units="second">14.835238656</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">30</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">15.395631152</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">31</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">15.724911782</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">32</cn></apply></piece><otherwise><cn sbml:units="second">16.097396377</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">33</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">16.373639881</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">34</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">16.496795104</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">35</cn></apply></piece><otherwise><cn sbml:units="second">16.577645221</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">36</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">17.93097629</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">37</cn></apply></piece><otherwise><cn sbml:units="second">18.001307921</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">38</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">18.877934387</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">39</cn></apply></piece><otherwise><cn sbml:units="second">19.420225736</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">40</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">21.179294532</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">41</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">21.40617449</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">42</cn></apply></piece><otherwise><cn sbml:units="second">21.852818741</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">43</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">22.145890333</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">44</cn></apply></piece><otherwise><cn sbml:units="second">22.187907547</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">45</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">23.322030222</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">46</cn></apply></piece><otherwise><cn sbml:units="second">23.382921548</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">47</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">24.023610382</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">48</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">24.237511543</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">49</cn></apply></piece><otherwise><cn sbml:units="second">25.80289823</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">50</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">26.814488082</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">51</cn></apply></piece><otherwise><cn sbml:units="second">27.048503313</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">52</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">27.489710367</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">53</cn></apply></piece><otherwise><cn sbml:units="second">29.041661074</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">54</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">29.283967372</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">55</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">29.310177007</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">56</cn></apply></piece><otherwise><cn sbml:units="second">30.283767197</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">57</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">30.36807676</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">58</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">31.619954461</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">59</cn></apply></piece><otherwise><cn sbml:units="second">32.563050697</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">60</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">33.345250123</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">61</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">33.416312147</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">62</cn></apply></piece><otherwise><cn sbml:units="second">33.753848335</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">63</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">34.238285351</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">64</cn></apply></piece><otherwise><cn sbml:units="second">35.073212771</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">65</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">35.762190803</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">66</cn></apply></piece><otherwise><cn sbml:units="second">36.119217302</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">67</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">36.340033893</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">68</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">37.345302029</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">69</cn></apply></piece><otherwise><cn sbml:units="second">37.422883768</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">70</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">37.744223622</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">71</cn></apply></piece><otherwise><cn sbml:units="second">37.780615425</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">72</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">38.251483286</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">73</cn></apply></piece><otherwise><cn sbml:units="second">38.587982742</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">74</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">38.716518475</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">75</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">39.430363775</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">76</cn></apply></piece><otherwise><cn sbml:units="second">39.530269315</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">77</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">39.923243907</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">78</cn></apply></piece><otherwise><cn sbml:units="second">40.437455894</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">79</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">40.630346674</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">80</cn></apply></piece><otherwise><cn sbml:units="second">40.67823453</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">81</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">40.679132222</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">82</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">41.654439938</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">83</cn></apply></piece><otherwise><cn sbml:units="second">41.865791406</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">84</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">42.821294405</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">85</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">43.453970358</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">86</cn></apply></piece><otherwise><cn sbml:units="second">43.491879077</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">87</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">44.104731373</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">88</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">45.396121931</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">89</cn></apply></piece><otherwise><cn sbml:units="second">45.452206092</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">90</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">45.899732175</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">91</cn></apply></piece><otherwise><cn sbml:units="second">46.51825343</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">92</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">47.055063136</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">93</cn></apply></piece><otherwise><cn sbml:units="second">47.099027163</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">94</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">47.774701505</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">95</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">48.531869889</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">96</cn></apply></piece><otherwise><cn sbml:units="second">48.665666721</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">97</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">48.840256828</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">98</cn></apply></piece><otherwise><cn sbml:units="second">49.789237145</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">99</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">50.134292877</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">100</cn></apply></piece><otherwise><cn sbml:units="second">50.143572229</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">101</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">50.854348395</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">102</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">51.150001762</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">103</cn></apply></piece><otherwise><cn sbml:units="second">51.237615475</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">104</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">51.466149236</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">105</cn></apply></piece><otherwise><cn sbml:units="second">51.562054239</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">106</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">51.640902857</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">107</cn></apply></piece><otherwise><cn sbml:units="second">53.01418599</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">108</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">53.183526811</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">109</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">53.38448796</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">110</cn></apply></piece><otherwise><cn sbml:units="second">53.525234062</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">111</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">54.030817457</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">112</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">54.411571234</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">113</cn></apply></piece><otherwise><cn sbml:units="second">55.12106886</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">114</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">56.78229377</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">115</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">57.277070892</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">116</cn></apply></piece><otherwise><cn sbml:units="second">57.687022546</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">117</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">58.163630924</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">118</cn></apply></piece><otherwise><cn sbml:units="second">59.259950696</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">119</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">59.704053799</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">120</cn></apply></piece><otherwise><cn sbml:units="second">60.590704422</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">121</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">60.733799043</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">122</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">61.336432367</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">123</cn></apply></piece><otherwise><cn sbml:units="second">61.82020018</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">124</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">62.708288314</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">125</cn></apply></piece><otherwise><cn sbml:units="second">62.753228482</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">126</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">63.397837332</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">127</cn></apply></piece><otherwise><cn sbml:units="second">63.688302776</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">128</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">63.713432202</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">129</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">64.617045187</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">130</cn></apply></piece><otherwise><cn sbml:units="second">66.390420091</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">131</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">66.535456491</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">132</cn></apply></piece><otherwise><cn sbml:units="second">67.067690366</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">133</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">67.125937584</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">134</cn></apply></piece><otherwise><cn sbml:units="second">67.289080292</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">135</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">67.928282789</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">136</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">68.267788919</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">137</cn></apply></piece><otherwise><cn sbml:units="second">68.495394143</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">138</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">68.736530915</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">139</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">69.344687199</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">140</cn></apply></piece><otherwise><cn sbml:units="second">69.473354116</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">141</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">69.77913049</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">142</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">70.40973204</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">143</cn></apply></piece><otherwise><cn sbml:units="second">70.789199588</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">144</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">71.225084978</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">145</cn></apply></piece><otherwise><cn sbml:units="second">71.547113393</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">146</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">72.303396831</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">147</cn></apply></piece><otherwise><cn sbml:units="second">72.408040412</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">148</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">72.576439509</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">149</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">73.597413236</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">150</cn></apply></piece><otherwise><cn sbml:units="second">73.647381187</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">151</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">74.139139431</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">152</cn></apply></piece><otherwise><cn sbml:units="second">74.238028415</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">153</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">75.863233854</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">154</cn></apply></piece><otherwise><cn sbml:units="second">75.980433029</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">155</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">76.066304097</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">156</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">76.161111241</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">157</cn></apply></piece><otherwise><cn sbml:units="second">77.467509509</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">158</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">77.791150527</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">159</cn></apply></piece><otherwise><cn sbml:units="second">78.613926791</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">160</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">78.741516169</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">161</cn></apply></piece><otherwise><cn sbml:units="second">79.150635232</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">162</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">79.288867689</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">163</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">79.408473433</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">164</cn></apply></piece><otherwise><cn sbml:units="second">79.694113724</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">165</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">79.974908003</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">166</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">80.25984762</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">167</cn></apply></piece><otherwise><cn sbml:units="second">80.698360512</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">168</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">81.430282339</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">169</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">81.433847418</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">170</cn></apply></piece><otherwise><cn sbml:units="second">82.010451663</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">171</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">82.082843661</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">172</cn></apply></piece><otherwise><cn sbml:units="second">82.637062318</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">173</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">82.931380291</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">174</cn></apply></piece><otherwise><cn sbml:units="second">83.422602743</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">175</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">83.763480357</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">176</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">84.016619879</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">177</cn></apply></piece><otherwise><cn sbml:units="second">84.876860759</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">178</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">85.811803954</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">179</cn></apply></piece><otherwise><cn sbml:units="second">86.456372722</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">180</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">87.112674932</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">181</cn></apply></piece><otherwise><cn sbml:units="second">87.162234046</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">182</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">87.667624247</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">183</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">87.76644778</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">184</cn></apply></piece><otherwise><cn sbml:units="second">88.255572781</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">185</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">88.635901364</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">186</cn></apply></piece><otherwise><cn sbml:units="second">90.274387515</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">187</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">90.653330925</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">188</cn></apply></piece><otherwise><cn sbml:units="second">90.683896611</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">189</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">90.761551753</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">190</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">91.514479305</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">191</cn></apply></piece><otherwise><cn sbml:units="second">91.59240674</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">192</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">91.673151163</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">193</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">91.859725185</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">194</cn></apply></piece><otherwise><cn sbml:units="second">92.11214557</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">195</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">92.172662263</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">196</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">93.169649212</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">197</cn></apply></piece><otherwise><cn sbml:units="second">93.390395968</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">198</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">93.766265379</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">199</cn></apply></piece><otherwise><cn sbml:units="second">94.528488909</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">200</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">95.024796943</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">201</cn></apply></piece><otherwise><cn sbml:units="second">95.477773788</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">202</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">95.920664184</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">203</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">95.927958974</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">204</cn></apply></piece><otherwise><cn sbml:units="second">96.16043843</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">205</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">96.363779749</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">206</cn></apply></piece><otherwise><cn sbml:units="second">96.909754141</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">207</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">97.509784853</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">208</cn></apply></piece><otherwise><cn sbml:units="second">98.493473578</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">209</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">98.65252733</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">210</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">99.286897111</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">211</cn></apply></piece><otherwise><cn sbml:units="second">99.536944281</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">212</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">99.565266796</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">213</cn></apply></piece><otherwise><cn sbml:units="second">99.804200451</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">214</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">99.806405991</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">215</cn></apply></piece><otherwise><cn sbml:units="second">1000000000000000</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event id="watchdog_A3" name="Watchdog for channel 3" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><apply><plus/><ci> next_3 </ci><cn sbml:units="second">0.005</cn></apply></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="next_3">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.002</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event id="bolus_A4" name="Boli on channel 4" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><ci> next_4 </ci></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="I4">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> I4 </ci><ci> bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="delivered_4">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> delivered_4 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
          <eventAssignment variable="next_4">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">0.730782983</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">1</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">1.108161432</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">2</cn></apply></piece><otherwise><cn sbml:units="second">1.570035228</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">3</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">3.529979776</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">4</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">5.311627678</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">5</cn></apply></piece><otherwise><cn sbml:units="second">5.321921434</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">6</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">5.352015631</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">7</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">5.446455407</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">8</cn></apply></piece><otherwise><cn sbml:units="second">5.681691967</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">9</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">6.073563048</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">10</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">6.272344763</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">11</cn></apply></piece><otherwise><cn sbml:units="second">7.195098897</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">12</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">7.451122372</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">13</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">7.741908405</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">14</cn></apply></piece><otherwise><cn sbml:units="second">7.979269717</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">15</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">8.542201227</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">16</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">8.557608149</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">17</cn></apply></piece><otherwise><cn sbml:units="second">9.18830756</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">18</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">9.729964273</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">19</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">11.301816244</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">20</cn></apply></piece><otherwise><cn sbml:units="second">12.363610877</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">21</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">12.6010436</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">22</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">12.858422962</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">23</cn></apply></piece><otherwise><cn sbml:units="second">12.99312492</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">24</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">12.997783997</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">25</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">13.105916149</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">26</cn></apply></piece><otherwise><cn sbml:units="second">13.363032043</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">27</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">13.565312364</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">28</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">13.614204412</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">29</cn></apply></piece><otherwise><cn sbml:units="second">14.040564298</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">30</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">15.808492252</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">31</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">16.245870449</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">32</cn></apply></piece><otherwise><cn sbml:units="second">16.25535241</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">33</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">16.439395864</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">34</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">16.901647182</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">35</cn></apply></piece><otherwise><cn sbml:units="second">17.510427629</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">36</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">17.597489417</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">37</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">17.623436499</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">38</cn></apply></piece><otherwise><cn sbml:units="second">17.671462852</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">39</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">17.842004023</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">40</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">17.940931537</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">41</cn></apply></piece><otherwise><cn sbml:units="second">17.962552187</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">42</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">18.428394546</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">43</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">18.940350754</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">44</cn></apply></piece><otherwise><cn sbml:units="second">19.393858759</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">45</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">19.52166785</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">46</cn></apply></piece><otherwise><cn sbml:units="second">20.178037109</cn></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">47</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">20.26940634</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">48</cn></apply></piece><otherwise><cn sbml:units="second">20.384888286</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">49</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">21.207930708</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">50</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">22.492613365</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">51</cn></apply></piece><otherwise><cn sbml:units="second">22.787722936</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">52</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">22.849507433</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">53</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">23.462875097</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">54</cn></apply></piece><otherwise><cn sbml:units="second">25.207441007</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">55</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">25.553318568</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">56</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">26.093362131</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">57</cn></apply></piece><otherwise><cn sbml:units="second">28.264029947</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">58</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">28.943361301</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">59</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">29.371360243</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">60</cn></apply></piece><otherwise><cn sbml:units="second">30.459299798</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">61</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">30.686514958</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">62</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">30.986245282</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">63</cn></apply></piece><otherwise><cn sbml:units="second">32.818825031</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">64</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">33.203616704</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">65</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">33.65183652</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">66</cn></apply></piece><otherwise><cn sbml:units="second">34.232896779</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">67</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">34.275449713</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">68</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">34.56684125</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">69</cn></apply></piece><otherwise><cn sbml:units="second">35.126436407</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">70</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">35.273856387</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">71</cn></apply></piece><otherwise><cn sbml:units="second">35.602442642</cn></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">72</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">35.853248051</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">73</cn></apply></piece><otherwise><cn sbml:units="second">36.460921646</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">74</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">36.648386138</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">75</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">38.522177661</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">76</cn></apply></piece><otherwise><cn sbml:units="second">39.014564808</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">77</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">39.288024967</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">78</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">40.639432483</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">79</cn></apply></piece><otherwise><cn sbml:units="second">40.677635018</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">80</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">40.797404198</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">81</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">41.170586836</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">82</cn></apply></piece><otherwise><cn sbml:units="second">41.171341663</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">83</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">41.315446696</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">84</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">41.770118293</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">85</cn></apply></piece><otherwise><cn sbml:units="second">42.177532554</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">86</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">42.789391488</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">87</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">42.87752191</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">88</cn></apply></piece><otherwise><cn sbml:units="second">43.536971123</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">89</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">43.579841088</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">90</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">43.624315466</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">91</cn></apply></piece><otherwise><cn sbml:units="second">43.74357169</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">92</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">43.868915786</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">93</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">44.080823921</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">94</cn></apply></piece><otherwise><cn sbml:units="second">44.379177284</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">95</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">45.874452913</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">96</cn></apply></piece><otherwise><cn sbml:units="second">46.465105438</cn></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">97</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">46.93324046</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">98</cn></apply></piece><otherwise><cn sbml:units="second">47.394310823</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">99</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">47.895098149</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">100</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">49.255804602</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">101</cn></apply></piece><otherwise><cn sbml:units="second">49.418105624</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">102</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">49.679822657</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">103</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">50.282834154</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">104</cn></apply></piece><otherwise><cn sbml:units="second">51.614211732</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">105</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">51.836633583</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">106</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">52.023721793</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">107</cn></apply></piece><otherwise><cn sbml:units="second">52.084794566</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">108</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">52.295588258</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">109</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">52.356537465</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">110</cn></apply></piece><otherwise><cn sbml:units="second">52.839846995</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">111</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">53.01936713</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">112</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">53.906089824</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">113</cn></apply></piece><otherwise><cn sbml:units="second">55.086344462</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">114</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">55.487771308</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">115</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">56.193639548</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">116</cn></apply></piece><otherwise><cn sbml:units="second">57.262042023</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">117</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">57.321871235</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">118</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">57.51013845</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">119</cn></apply></piece><otherwise><cn sbml:units="second">57.804250627</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">120</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">58.878139147</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">121</cn></apply></piece><otherwise><cn sbml:units="second">59.683036507</cn></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">122</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">59.781113674</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">123</cn></apply></piece><otherwise><cn sbml:units="second">61.534692845</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">124</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">61.545772972</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">125</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">61.570317132</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">126</cn></apply></piece><otherwise><cn sbml:units="second">61.9227606</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">127</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">63.057181294</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">128</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">63.675440135</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">129</cn></apply></piece><otherwise><cn sbml:units="second">63.916920408</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">130</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">65.561192883</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">131</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">66.63612811</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">132</cn></apply></piece><otherwise><cn sbml:units="second">67.184667279</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">133</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">67.186908745</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">134</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">67.299719407</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">135</cn></apply></piece><otherwise><cn sbml:units="second">67.666524485</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">136</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">70.327601041</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">137</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">71.165746544</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">138</cn></apply></piece><otherwise><cn sbml:units="second">71.439054318</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">139</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">71.758774215</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">140</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">73.022032984</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">141</cn></apply></piece><otherwise><cn sbml:units="second">73.186197474</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">142</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">73.401411882</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">143</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">74.031452407</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">144</cn></apply></piece><otherwise><cn sbml:units="second">74.129855279</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">145</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">74.231093472</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">146</cn></apply></piece><otherwise><cn sbml:units="second">74.243163618</cn></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">147</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">74.26972082</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">148</cn></apply></piece><otherwise><cn sbml:units="second">75.370264837</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">149</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">75.85327578</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">150</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">75.959000767</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">151</cn></apply></piece><otherwise><cn sbml:units="second">76.333322192</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">152</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">76.344247302</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">153</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">76.438698137</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">154</cn></apply></piece><otherwise><cn sbml:units="second">77.35989738</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">155</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">77.551385804</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">156</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">77.590154115</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">157</cn></apply></piece><otherwise><cn sbml:units="second">78.272925295</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">158</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">79.727358684</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">159</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">80.308592573</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">160</cn></apply></piece><otherwise><cn sbml:units="second">81.259928448</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">161</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">81.396425165</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">162</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">82.321844641</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">163</cn></apply></piece><otherwise><cn sbml:units="second">83.646251573</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">164</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">84.336517104</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">165</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">84.476546503</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">166</cn></apply></piece><otherwise><cn sbml:units="second">84.495561507</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">167</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">84.59972595</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">168</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">85.203089813</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">169</cn></apply></piece><otherwise><cn sbml:units="second">85.826048761</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">170</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">87.425298161</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">171</cn></apply></piece><otherwise><cn sbml:units="second">87.589859696</cn></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">172</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">87.982297393</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">173</cn></apply></piece><otherwise><cn sbml:units="second">88.189797065</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">174</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">88.580578556</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">175</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">88.925405083</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">176</cn></apply></piece><otherwise><cn sbml:units="second">89.179847911</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">177</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">89.901611809</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">178</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">90.260161075</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">179</cn></apply></piece><otherwise><cn sbml:units="second">90.272400144</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">180</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">90.819409979</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">181</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">91.958267002</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">182</cn></apply></piece><otherwise><cn sbml:units="second">93.368869867</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">183</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">93.446069073</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">184</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">94.196272927</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">185</cn></apply></piece><otherwise><cn sbml:units="second">94.219609937</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">186</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">94.717217437</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">187</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">94.922134763</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">188</cn></apply></piece><otherwise><cn sbml:units="second">95.206079339</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">189</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">95.267871576</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">190</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">95.792986141</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">191</cn></apply></piece><otherwise><cn sbml:units="second">95.831795036</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">192</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">96.333263609</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">193</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">96.551882572</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">194</cn></apply></piece><otherwise><cn sbml:units="second">97.346648411</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">195</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">97.560258272</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">196</cn></apply></piece><otherwise><cn sbml:units="second">97.779581041</cn></otherwise></piecewise><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">197</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">99.7645735</cn><apply><lt/><ci> delivered_4 </ci><cn sbml:units="dimensionless">198</cn></apply></piece><otherwise><cn sbml:units="second">1000000000000000</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event id="watchdog_A4" name="Watchdog for channel 4" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><apply><plus/><ci> next_4 </ci><cn sbml:units="second">0.005</cn></apply></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="next_4">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.002</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event id="bolus_A5" name="Boli on channel 5" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><ci> next_5 </ci></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="I5">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> I5 </ci><ci> bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="delivered_5">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> delivered_5 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
          <eventAssignment variable="next_5">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">1.08998915</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">1</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">1.107233662</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">2</cn></apply></piece><otherwise><cn sbml:units="second">1.511052355</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">3</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">2.411825809</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">4</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">2.469733016</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">5</cn></apply></piece><otherwise><cn sbml:units="second">4.59433995</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">6</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">4.601277551</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">7</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">4.657456392</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">8</cn></apply></piece><otherwise><cn sbml:units="second">4.802932107</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">9</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">5.067461703</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">10</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">5.273505177</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">11</cn></apply></piece><otherwise><cn sbml:units="second">5.774216402</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">12</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">5.779432938</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">13</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">7.106535529</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">14</cn></apply></piece><otherwise><cn sbml:units="second">8.852262247</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">15</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">9.874432533</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">16</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">10.777560611</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">17</cn></apply></piece><otherwise><cn sbml:units="second">11.169495739</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">18</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">11.377128722</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">19</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">11.496751151</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">20</cn></apply></piece><otherwise><cn sbml:units="second">12.12444932</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">21</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">12.302166995</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">22</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">13.142034052</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">23</cn></apply></piece><otherwise><cn sbml:units="second">14.237380189</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">24</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">15.635372831</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">25</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">15.778071061</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">26</cn></apply></piece><otherwise><cn sbml:units="second">16.004310018</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">27</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">16.22114575</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">28</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">16.475596279</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">29</cn></apply></piece><otherwise><cn sbml:units="second">16.59742203</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">30</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">17.133947053</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">31</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">17.70457047</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">32</cn></apply></piece><otherwise><cn sbml:units="second">17.722402118</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">33</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">18.552271772</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">34</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">19.433782124</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">35</cn></apply></piece><otherwise><cn sbml:units="second">19.840416781</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">36</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">20.119211194</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">37</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">20.988652</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">38</cn></apply></piece><otherwise><cn sbml:units="second">20.989276911</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">39</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">21.430057107</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">40</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">21.869317509</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">41</cn></apply></piece><otherwise><cn sbml:units="second">22.675969589</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">42</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">23.40260821</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">43</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">23.503794393</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">44</cn></apply></piece><otherwise><cn sbml:units="second">23.866951485</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">45</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">24.282287488</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">46</cn></apply></piece><otherwise><cn sbml:units="second">24.800705127</cn></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">47</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">25.012135846</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">48</cn></apply></piece><otherwise><cn sbml:units="second">25.084188135</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">49</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">25.352905334</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">50</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">25.7035557</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">51</cn></apply></piece><otherwise><cn sbml:units="second">26.78430165</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">52</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">27.02645795</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">53</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">27.891803914</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">54</cn></apply></piece><otherwise><cn sbml:units="second">28.597451153</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">55</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">28.682255961</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">56</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">29.215559273</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">57</cn></apply></piece><otherwise><cn sbml:units="second">30.036516822</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">58</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">30.095081441</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">59</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">30.997842969</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">60</cn></apply></piece><otherwise><cn sbml:units="second">31.170892289</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">61</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">31.679455726</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">62</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">32.331233343</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">63</cn></apply></piece><otherwise><cn sbml:units="second">32.887442631</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">64</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">33.28032882</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">65</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">34.392318136</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">66</cn></apply></piece><otherwise><cn sbml:units="second">36.326460698</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">67</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">36.380474472</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">68</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">36.517784818</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">69</cn></apply></piece><otherwise><cn sbml:units="second">36.863451685</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">70</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">37.040887541</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">71</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">38.579857881</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">72</cn></apply></piece><otherwise><cn sbml:units="second">38.674732324</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">73</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">38.823441084</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">74</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">39.198843721</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">75</cn></apply></piece><otherwise><cn sbml:units="second">39.576740098</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">76</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">39.648114485</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">77</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">40.09399955</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">78</cn></apply></piece><otherwise><cn sbml:units="second">40.113251929</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">79</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">40.334915552</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">80</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">40.497381459</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">81</cn></apply></piece><otherwise><cn sbml:units="second">40.83707677</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">82</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">41.064231341</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">83</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">41.376086152</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">84</cn></apply></piece><otherwise><cn sbml:units="second">41.672037595</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">85</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">41.934366377</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">86</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">42.122847597</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">87</cn></apply></piece><otherwise><cn sbml:units="second">42.317647119</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">88</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">42.476026367</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">89</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">42.548323147</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">90</cn></apply></piece><otherwise><cn sbml:units="second">42.877940318</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">91</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">43.435774233</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">92</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">43.61875316</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">93</cn></apply></piece><otherwise><cn sbml:units="second">45.008780546</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">94</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">45.681115069</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">95</cn></apply></piece><otherwise><cn sbml:units="second">47.329476125</cn></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">96</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">47.701178428</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">97</cn></apply></piece><otherwise><cn sbml:units="second">47.751091887</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">98</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">48.489777205</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">99</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">49.594862319</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">100</cn></apply></piece><otherwise><cn sbml:units="second">50.113594728</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">101</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">50.348401241</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">102</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">52.137024394</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">103</cn></apply></piece><otherwise><cn sbml:units="second">52.625839565</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">104</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">53.004838015</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">105</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">53.086036934</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">106</cn></apply></piece><otherwise><cn sbml:units="second">53.465408517</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">107</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">53.472929253</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">108</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">53.605935869</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">109</cn></apply></piece><otherwise><cn sbml:units="second">53.851969</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">110</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">53.898629712</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">111</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">54.079584303</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">112</cn></apply></piece><otherwise><cn sbml:units="second">54.171291139</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">113</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">56.340133329</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">114</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">56.694113747</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">115</cn></apply></piece><otherwise><cn sbml:units="second">56.894506675</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">116</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">57.082768543</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">117</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">58.17021133</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">118</cn></apply></piece><otherwise><cn sbml:units="second">58.823256297</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">119</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">59.37645174</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">120</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">60.251233904</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">121</cn></apply></piece><otherwise><cn sbml:units="second">62.190130941</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">122</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">62.338682494</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">123</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">62.360072171</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">124</cn></apply></piece><otherwise><cn sbml:units="second">62.409081303</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">125</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">63.013498409</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">126</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">63.305214645</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">127</cn></apply></piece><otherwise><cn sbml:units="second">64.445908049</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">128</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">64.970308529</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">129</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">65.842890118</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">130</cn></apply></piece><otherwise><cn sbml:units="second">66.102500456</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">131</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">66.4355152</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">132</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">67.508032783</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">133</cn></apply></piece><otherwise><cn sbml:units="second">67.902824826</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">134</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">68.013598309</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">135</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">69.133140214</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">136</cn></apply></piece><otherwise><cn sbml:units="second">69.908351222</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">137</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">70.085938775</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">138</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">71.357197502</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">139</cn></apply></piece><otherwise><cn sbml:units="second">71.451876672</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">140</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">72.027217642</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">141</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">72.07505305</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">142</cn></apply></piece><otherwise><cn sbml:units="second">72.199656131</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">143</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">72.806096489</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">144</cn></apply></piece><otherwise><cn sbml:units="second">72.84229306</cn></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">145</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">73.788648861</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">146</cn></apply></piece><otherwise><cn sbml:units="second">74.696212551</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">147</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">75.479734627</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">148</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">76.185018855</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">149</cn></apply></piece><otherwise><cn sbml:units="second">76.530972102</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">150</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">77.174605237</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">151</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">77.242974473</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">152</cn></apply></piece><otherwise><cn sbml:units="second">77.99535079</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">153</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">78.275259018</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">154</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">79.210923629</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">155</cn></apply></piece><otherwise><cn sbml:units="second">79.597223202</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">156</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">80.160343573</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">157</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">80.16676383</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">158</cn></apply></piece><otherwise><cn sbml:units="second">80.771583492</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">159</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">81.487121814</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">160</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">81.787233641</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">161</cn></apply></piece><otherwise><cn sbml:units="second">81.912869677</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">162</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">82.458579475</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">163</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">83.247067318</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">164</cn></apply></piece><otherwise><cn sbml:units="second">83.92372407</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">165</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">83.943090612</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">166</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">83.945757425</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">167</cn></apply></piece><otherwise><cn sbml:units="second">85.122843816</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">168</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">85.388623363</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">169</cn></apply></piece><otherwise><cn sbml:units="second">86.315387268</cn></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">170</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">86.557599193</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">171</cn></apply></piece><otherwise><cn sbml:units="second">87.163122205</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">172</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">87.332035667</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">173</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">87.987308677</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">174</cn></apply></piece><otherwise><cn sbml:units="second">88.292632019</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">175</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">89.079272851</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">176</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">89.617930321</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">177</cn></apply></piece><otherwise><cn sbml:units="second">90.90181387</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">178</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">92.082913287</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">179</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">92.189291591</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">180</cn></apply></piece><otherwise><cn sbml:units="second">92.726491779</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">181</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">93.77759914</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">182</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">94.071481551</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">183</cn></apply></piece><otherwise><cn sbml:units="second">94.387786238</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">184</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">94.63072496</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">185</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">94.637105812</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">186</cn></apply></piece><otherwise><cn sbml:units="second">94.890004347</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">187</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">95.543635987</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">188</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">96.661525779</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">189</cn></apply></piece><otherwise><cn sbml:units="second">96.908539626</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">190</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">97.362677739</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">191</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">97.565159756</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">192</cn></apply></piece><otherwise><cn sbml:units="second">98.130074288</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">193</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">99.00909365</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">194</cn></apply></piece><otherwise><cn sbml:units="second">99.749508839</cn></otherwise></piecewise><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">195</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">99.887186685</cn><apply><lt/><ci> delivered_5 </ci><cn sbml:units="dimensionless">196</cn></apply></piece><otherwise><cn sbml:units="second">1000000000000000</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event id="watchdog_A5" name="Watchdog for channel 5" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><apply><plus/><ci> next_5 </ci><cn sbml:units="second">0.005</cn></apply></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="next_5">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.002</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
    </listOfEvents>
    <layout:listOfLayouts xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
      <layout:layout layout:id="layout_1" layout:name="Forward reactions, every channel">
        <layout:dimensions layout:width="1720" layout:height="1455"/>
        <layout:listOfCompartmentGlyphs>
          <layout:compartmentGlyph layout:id="glyph_extracellular" layout:compartment="extracellular" layout:order="0">
            <layout:boundingBox><layout:position layout:x="0" layout:y="0"/><layout:dimensions layout:width="1720" layout:height="1455"/></layout:boundingBox>
          </layout:compartmentGlyph>
          <layout:compartmentGlyph layout:id="glyph_cell1" layout:compartment="cell1" layout:order="1">
            <layout:boundingBox><layout:position layout:x="50" layout:y="40"/><layout:dimensions layout:width="675" layout:height="362"/></layout:boundingBox>
          </layout:compartmentGlyph>
          <layout:compartmentGlyph layout:id="glyph_cell2" layout:compartment="cell2" layout:order="2">
            <layout:boundingBox><layout:position layout:x="910" layout:y="40"/><layout:dimensions layout:width="675" layout:height="362"/></layout:boundingBox>
          </layout:compartmentGlyph>
          <layout:compartmentGlyph layout:id="glyph_cell3" layout:compartment="cell3" layout:order="3">
            <layout:boundingBox><layout:position layout:x="50" layout:y="515"/><layout:dimensions layout:width="675" layout:height="362"/></layout:boundingBox>
          </layout:compartmentGlyph>
          <layout:compartmentGlyph layout:id="glyph_cell4" layout:compartment="cell4" layout:order="4">
            <layout:boundingBox><layout:position layout:x="910" layout:y="515"/><layout:dimensions layout:width="675" layout:height="362"/></layout:boundingBox>
          </layout:compartmentGlyph>
          <layout:compartmentGlyph layout:id="glyph_cell5" layout:compartment="cell5" layout:order="5">
            <layout:boundingBox><layout:position layout:x="50" layout:y="990"/><layout:dimensions layout:width="675" layout:height="362"/></layout:boundingBox>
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
            <layout:boundingBox><layout:position layout:x="961" layout:y="82"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_A2_at_19" layout:species="A2">
            <layout:boundingBox><layout:position layout:x="1111" layout:y="82"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_H2_at_20" layout:species="H2">
            <layout:boundingBox><layout:position layout:x="1431" layout:y="152"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_AH2_at_21" layout:species="AH2">
            <layout:boundingBox><layout:position layout:x="1431" layout:y="82"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_B_at_22" layout:species="B">
            <layout:boundingBox><layout:position layout:x="1621" layout:y="82"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E5_2_at_23" layout:species="E5_2">
            <layout:boundingBox><layout:position layout:x="961" layout:y="207"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_EA2_at_24" layout:species="EA2">
            <layout:boundingBox><layout:position layout:x="1061" layout:y="207"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_Astar2_at_25" layout:species="Astar2">
            <layout:boundingBox><layout:position layout:x="1161" layout:y="277"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_h0_2_at_26" layout:species="h0_2">
            <layout:boundingBox><layout:position layout:x="1251" layout:y="197"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_h_2_at_27" layout:species="h_2">
            <layout:boundingBox><layout:position layout:x="1331" layout:y="277"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_B_at_28" layout:species="B">
            <layout:boundingBox><layout:position layout:x="1219" layout:y="442"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E0_2_at_29" layout:species="E0_2">
            <layout:boundingBox><layout:position layout:x="919" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E1_2_at_30" layout:species="E1_2">
            <layout:boundingBox><layout:position layout:x="1039" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E2_2_at_31" layout:species="E2_2">
            <layout:boundingBox><layout:position layout:x="1159" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E3_2_at_32" layout:species="E3_2">
            <layout:boundingBox><layout:position layout:x="1279" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E4_2_at_33" layout:species="E4_2">
            <layout:boundingBox><layout:position layout:x="1399" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E5_2_at_34" layout:species="E5_2">
            <layout:boundingBox><layout:position layout:x="1519" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_I3_at_35" layout:species="I3">
            <layout:boundingBox><layout:position layout:x="101" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_A3_at_36" layout:species="A3">
            <layout:boundingBox><layout:position layout:x="251" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_H3_at_37" layout:species="H3">
            <layout:boundingBox><layout:position layout:x="571" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_AH3_at_38" layout:species="AH3">
            <layout:boundingBox><layout:position layout:x="571" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_B_at_39" layout:species="B">
            <layout:boundingBox><layout:position layout:x="761" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E5_3_at_40" layout:species="E5_3">
            <layout:boundingBox><layout:position layout:x="101" layout:y="682"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_EA3_at_41" layout:species="EA3">
            <layout:boundingBox><layout:position layout:x="201" layout:y="682"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_Astar3_at_42" layout:species="Astar3">
            <layout:boundingBox><layout:position layout:x="301" layout:y="752"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_h0_3_at_43" layout:species="h0_3">
            <layout:boundingBox><layout:position layout:x="391" layout:y="672"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_h_3_at_44" layout:species="h_3">
            <layout:boundingBox><layout:position layout:x="471" layout:y="752"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_B_at_45" layout:species="B">
            <layout:boundingBox><layout:position layout:x="359" layout:y="917"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E0_3_at_46" layout:species="E0_3">
            <layout:boundingBox><layout:position layout:x="59" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E1_3_at_47" layout:species="E1_3">
            <layout:boundingBox><layout:position layout:x="179" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E2_3_at_48" layout:species="E2_3">
            <layout:boundingBox><layout:position layout:x="299" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E3_3_at_49" layout:species="E3_3">
            <layout:boundingBox><layout:position layout:x="419" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E4_3_at_50" layout:species="E4_3">
            <layout:boundingBox><layout:position layout:x="539" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E5_3_at_51" layout:species="E5_3">
            <layout:boundingBox><layout:position layout:x="659" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_I4_at_52" layout:species="I4">
            <layout:boundingBox><layout:position layout:x="961" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_A4_at_53" layout:species="A4">
            <layout:boundingBox><layout:position layout:x="1111" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_H4_at_54" layout:species="H4">
            <layout:boundingBox><layout:position layout:x="1431" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_AH4_at_55" layout:species="AH4">
            <layout:boundingBox><layout:position layout:x="1431" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_B_at_56" layout:species="B">
            <layout:boundingBox><layout:position layout:x="1621" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E5_4_at_57" layout:species="E5_4">
            <layout:boundingBox><layout:position layout:x="961" layout:y="682"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_EA4_at_58" layout:species="EA4">
            <layout:boundingBox><layout:position layout:x="1061" layout:y="682"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_Astar4_at_59" layout:species="Astar4">
            <layout:boundingBox><layout:position layout:x="1161" layout:y="752"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_h0_4_at_60" layout:species="h0_4">
            <layout:boundingBox><layout:position layout:x="1251" layout:y="672"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_h_4_at_61" layout:species="h_4">
            <layout:boundingBox><layout:position layout:x="1331" layout:y="752"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_B_at_62" layout:species="B">
            <layout:boundingBox><layout:position layout:x="1219" layout:y="917"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E0_4_at_63" layout:species="E0_4">
            <layout:boundingBox><layout:position layout:x="919" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E1_4_at_64" layout:species="E1_4">
            <layout:boundingBox><layout:position layout:x="1039" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E2_4_at_65" layout:species="E2_4">
            <layout:boundingBox><layout:position layout:x="1159" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E3_4_at_66" layout:species="E3_4">
            <layout:boundingBox><layout:position layout:x="1279" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E4_4_at_67" layout:species="E4_4">
            <layout:boundingBox><layout:position layout:x="1399" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E5_4_at_68" layout:species="E5_4">
            <layout:boundingBox><layout:position layout:x="1519" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_I5_at_69" layout:species="I5">
            <layout:boundingBox><layout:position layout:x="101" layout:y="1032"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_A5_at_70" layout:species="A5">
            <layout:boundingBox><layout:position layout:x="251" layout:y="1032"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_H5_at_71" layout:species="H5">
            <layout:boundingBox><layout:position layout:x="571" layout:y="1102"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_AH5_at_72" layout:species="AH5">
            <layout:boundingBox><layout:position layout:x="571" layout:y="1032"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_B_at_73" layout:species="B">
            <layout:boundingBox><layout:position layout:x="761" layout:y="1032"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E5_5_at_74" layout:species="E5_5">
            <layout:boundingBox><layout:position layout:x="101" layout:y="1157"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_EA5_at_75" layout:species="EA5">
            <layout:boundingBox><layout:position layout:x="201" layout:y="1157"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_Astar5_at_76" layout:species="Astar5">
            <layout:boundingBox><layout:position layout:x="301" layout:y="1227"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_h0_5_at_77" layout:species="h0_5">
            <layout:boundingBox><layout:position layout:x="391" layout:y="1147"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_h_5_at_78" layout:species="h_5">
            <layout:boundingBox><layout:position layout:x="471" layout:y="1227"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_B_at_79" layout:species="B">
            <layout:boundingBox><layout:position layout:x="359" layout:y="1392"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E0_5_at_80" layout:species="E0_5">
            <layout:boundingBox><layout:position layout:x="59" layout:y="1297"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E1_5_at_81" layout:species="E1_5">
            <layout:boundingBox><layout:position layout:x="179" layout:y="1297"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E2_5_at_82" layout:species="E2_5">
            <layout:boundingBox><layout:position layout:x="299" layout:y="1297"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E3_5_at_83" layout:species="E3_5">
            <layout:boundingBox><layout:position layout:x="419" layout:y="1297"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E4_5_at_84" layout:species="E4_5">
            <layout:boundingBox><layout:position layout:x="539" layout:y="1297"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E5_5_at_85" layout:species="E5_5">
            <layout:boundingBox><layout:position layout:x="659" layout:y="1297"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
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
            <layout:boundingBox><layout:position layout:x="1061" layout:y="91"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_I2_to_A2_1" layout:speciesGlyph="glyph_I2_at_18" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1065" layout:y="95"/><layout:end layout:x="1022" layout:y="95"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_I2_to_A2_2" layout:speciesGlyph="glyph_A2_at_19" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1065" layout:y="95"/><layout:end layout:x="1108" layout:y="95"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_A2_H2_to_AH2" layout:reaction="A2_H2_to_AH2">
            <layout:boundingBox><layout:position layout:x="1336" layout:y="91"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_A2_H2_to_AH2_1" layout:speciesGlyph="glyph_A2_at_19" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1340" layout:y="95"/><layout:end layout:x="1172" layout:y="95"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A2_H2_to_AH2_2" layout:speciesGlyph="glyph_H2_at_20" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1340" layout:y="95"/><layout:end layout:x="1432.6" layout:y="149"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A2_H2_to_AH2_3" layout:speciesGlyph="glyph_AH2_at_21" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1340" layout:y="95"/><layout:end layout:x="1428" layout:y="95"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_AH2_to_B_H2" layout:reaction="AH2_to_B_H2">
            <layout:boundingBox><layout:position layout:x="1581" layout:y="91"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_AH2_to_B_H2_1" layout:speciesGlyph="glyph_AH2_at_21" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1585" layout:y="95"/><layout:end layout:x="1492" layout:y="95"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AH2_to_B_H2_2" layout:speciesGlyph="glyph_B_at_22" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1585" layout:y="95"/><layout:end layout:x="1618" layout:y="95"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AH2_to_B_H2_3" layout:speciesGlyph="glyph_H2_at_20" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1585" layout:y="95"/><layout:end layout:x="1488.6" layout:y="149"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_E5_2_A2_to_EA2" layout:reaction="E5_2_A2_to_EA2">
            <layout:boundingBox><layout:position layout:x="1036" layout:y="156"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_E5_2_A2_to_EA2_1" layout:speciesGlyph="glyph_E5_2_at_23" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1040" layout:y="160"/><layout:end layout:x="1003.3" layout:y="204"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_E5_2_A2_to_EA2_2" layout:speciesGlyph="glyph_A2_at_19" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1040" layout:y="160"/><layout:end layout:x="1115.4" layout:y="111"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_E5_2_A2_to_EA2_3" layout:speciesGlyph="glyph_EA2_at_24" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1040" layout:y="160"/><layout:end layout:x="1076.7" layout:y="204"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_EA2_to_E5_2_Astar2" layout:reaction="EA2_to_E5_2_Astar2">
            <layout:boundingBox><layout:position layout:x="1036" layout:y="286"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_EA2_to_E5_2_Astar2_1" layout:speciesGlyph="glyph_EA2_at_24" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1040" layout:y="290"/><layout:end layout:x="1078.6" layout:y="236"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_EA2_to_E5_2_Astar2_2" layout:speciesGlyph="glyph_E5_2_at_23" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1040" layout:y="290"/><layout:end layout:x="1001.4" layout:y="236"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_EA2_to_E5_2_Astar2_3" layout:speciesGlyph="glyph_Astar2_at_25" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1040" layout:y="290"/><layout:end layout:x="1158" layout:y="290"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_Astar2_to_A2" layout:reaction="Astar2_to_A2">
            <layout:boundingBox><layout:position layout:x="1161" layout:y="171"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_Astar2_to_A2_1" layout:speciesGlyph="glyph_Astar2_at_25" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1165" layout:y="175"/><layout:end layout:x="1186.5" layout:y="274"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_Astar2_to_A2_2" layout:speciesGlyph="glyph_A2_at_19" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1165" layout:y="175"/><layout:end layout:x="1145" layout:y="111"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_h0_2_Astar2_to_h_2" layout:reaction="h0_2_Astar2_to_h_2">
            <layout:boundingBox><layout:position layout:x="1276" layout:y="286"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_2_Astar2_to_h_2_1" layout:speciesGlyph="glyph_h0_2_at_26" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1280" layout:y="290"/><layout:end layout:x="1280" layout:y="226"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_2_Astar2_to_h_2_2" layout:speciesGlyph="glyph_Astar2_at_25" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1280" layout:y="290"/><layout:end layout:x="1222" layout:y="290"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_2_Astar2_to_h_2_3" layout:speciesGlyph="glyph_h_2_at_27" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1280" layout:y="290"/><layout:end layout:x="1328" layout:y="290"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_h0_2_to_H2_h0_2" layout:reaction="h0_2_to_H2_h0_2">
            <layout:boundingBox><layout:position layout:x="1361" layout:y="171"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_2_to_H2_h0_2_1" layout:speciesGlyph="glyph_h0_2_at_26" layout:role="modifier">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1312" layout:y="196.8"/><layout:end layout:x="1365" layout:y="175"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_2_to_H2_h0_2_2" layout:speciesGlyph="glyph_H2_at_20" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1365" layout:y="175"/><layout:end layout:x="1428" layout:y="168.4"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_h_2_to_H2_h_2" layout:reaction="h_2_to_H2_h_2">
            <layout:boundingBox><layout:position layout:x="1456" layout:y="241"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_h_2_to_H2_h_2_1" layout:speciesGlyph="glyph_h_2_at_27" layout:role="modifier">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1392" layout:y="275.6"/><layout:end layout:x="1460" layout:y="245"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h_2_to_H2_h_2_2" layout:speciesGlyph="glyph_H2_at_20" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1460" layout:y="245"/><layout:end layout:x="1460" layout:y="181"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_H2_to_nothing" layout:reaction="H2_to_nothing">
            <layout:boundingBox><layout:position layout:x="1536" layout:y="196"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_H2_to_nothing_1" layout:speciesGlyph="glyph_H2_at_20" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1540" layout:y="200"/><layout:end layout:x="1492" layout:y="179"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E0_2_to_E1_2" layout:reaction="B_E0_2_to_E1_2">
            <layout:boundingBox><layout:position layout:x="1004" layout:y="378"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_2_to_E1_2_1" layout:speciesGlyph="glyph_B_at_28" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1008" layout:y="382"/><layout:end layout:x="1216" layout:y="445.3"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_2_to_E1_2_2" layout:speciesGlyph="glyph_E0_2_at_29" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1008" layout:y="382"/><layout:end layout:x="980" layout:y="371.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_2_to_E1_2_3" layout:speciesGlyph="glyph_E1_2_at_30" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1008" layout:y="382"/><layout:end layout:x="1036" layout:y="371.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E1_2_to_E2_2" layout:reaction="B_E1_2_to_E2_2">
            <layout:boundingBox><layout:position layout:x="1124" layout:y="378"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E1_2_to_E2_2_1" layout:speciesGlyph="glyph_B_at_28" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1128" layout:y="382"/><layout:end layout:x="1221.7" layout:y="439"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E1_2_to_E2_2_2" layout:speciesGlyph="glyph_E1_2_at_30" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1128" layout:y="382"/><layout:end layout:x="1100" layout:y="371.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E1_2_to_E2_2_3" layout:speciesGlyph="glyph_E2_2_at_31" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1128" layout:y="382"/><layout:end layout:x="1156" layout:y="371.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E2_2_to_E3_2" layout:reaction="B_E2_2_to_E3_2">
            <layout:boundingBox><layout:position layout:x="1244" layout:y="378"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E2_2_to_E3_2_1" layout:speciesGlyph="glyph_B_at_28" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1248" layout:y="382"/><layout:end layout:x="1248" layout:y="439"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E2_2_to_E3_2_2" layout:speciesGlyph="glyph_E2_2_at_31" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1248" layout:y="382"/><layout:end layout:x="1220" layout:y="371.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E2_2_to_E3_2_3" layout:speciesGlyph="glyph_E3_2_at_32" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1248" layout:y="382"/><layout:end layout:x="1276" layout:y="371.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E3_2_to_E4_2" layout:reaction="B_E3_2_to_E4_2">
            <layout:boundingBox><layout:position layout:x="1364" layout:y="378"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E3_2_to_E4_2_1" layout:speciesGlyph="glyph_B_at_28" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1368" layout:y="382"/><layout:end layout:x="1274.3" layout:y="439"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E3_2_to_E4_2_2" layout:speciesGlyph="glyph_E3_2_at_32" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1368" layout:y="382"/><layout:end layout:x="1340" layout:y="371.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E3_2_to_E4_2_3" layout:speciesGlyph="glyph_E4_2_at_33" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1368" layout:y="382"/><layout:end layout:x="1396" layout:y="371.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E4_2_to_E5_2" layout:reaction="B_E4_2_to_E5_2">
            <layout:boundingBox><layout:position layout:x="1484" layout:y="378"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E4_2_to_E5_2_1" layout:speciesGlyph="glyph_B_at_28" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1488" layout:y="382"/><layout:end layout:x="1280" layout:y="445.3"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E4_2_to_E5_2_2" layout:speciesGlyph="glyph_E4_2_at_33" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1488" layout:y="382"/><layout:end layout:x="1460" layout:y="371.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E4_2_to_E5_2_3" layout:speciesGlyph="glyph_E5_2_at_34" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1488" layout:y="382"/><layout:end layout:x="1516" layout:y="371.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_I3_to_A3" layout:reaction="I3_to_A3">
            <layout:boundingBox><layout:position layout:x="201" layout:y="566"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_I3_to_A3_1" layout:speciesGlyph="glyph_I3_at_35" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="205" layout:y="570"/><layout:end layout:x="162" layout:y="570"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_I3_to_A3_2" layout:speciesGlyph="glyph_A3_at_36" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="205" layout:y="570"/><layout:end layout:x="248" layout:y="570"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_A3_H3_to_AH3" layout:reaction="A3_H3_to_AH3">
            <layout:boundingBox><layout:position layout:x="476" layout:y="566"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_A3_H3_to_AH3_1" layout:speciesGlyph="glyph_A3_at_36" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="480" layout:y="570"/><layout:end layout:x="312" layout:y="570"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A3_H3_to_AH3_2" layout:speciesGlyph="glyph_H3_at_37" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="480" layout:y="570"/><layout:end layout:x="572.6" layout:y="624"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A3_H3_to_AH3_3" layout:speciesGlyph="glyph_AH3_at_38" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="480" layout:y="570"/><layout:end layout:x="568" layout:y="570"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_AH3_to_B_H3" layout:reaction="AH3_to_B_H3">
            <layout:boundingBox><layout:position layout:x="721" layout:y="566"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_AH3_to_B_H3_1" layout:speciesGlyph="glyph_AH3_at_38" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="725" layout:y="570"/><layout:end layout:x="632" layout:y="570"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AH3_to_B_H3_2" layout:speciesGlyph="glyph_B_at_39" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="725" layout:y="570"/><layout:end layout:x="758" layout:y="570"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AH3_to_B_H3_3" layout:speciesGlyph="glyph_H3_at_37" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="725" layout:y="570"/><layout:end layout:x="628.6" layout:y="624"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_E5_3_A3_to_EA3" layout:reaction="E5_3_A3_to_EA3">
            <layout:boundingBox><layout:position layout:x="176" layout:y="631"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_E5_3_A3_to_EA3_1" layout:speciesGlyph="glyph_E5_3_at_40" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="635"/><layout:end layout:x="143.3" layout:y="679"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_E5_3_A3_to_EA3_2" layout:speciesGlyph="glyph_A3_at_36" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="635"/><layout:end layout:x="255.4" layout:y="586"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_E5_3_A3_to_EA3_3" layout:speciesGlyph="glyph_EA3_at_41" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="635"/><layout:end layout:x="216.7" layout:y="679"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_EA3_to_E5_3_Astar3" layout:reaction="EA3_to_E5_3_Astar3">
            <layout:boundingBox><layout:position layout:x="176" layout:y="761"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_EA3_to_E5_3_Astar3_1" layout:speciesGlyph="glyph_EA3_at_41" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="765"/><layout:end layout:x="218.6" layout:y="711"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_EA3_to_E5_3_Astar3_2" layout:speciesGlyph="glyph_E5_3_at_40" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="765"/><layout:end layout:x="141.4" layout:y="711"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_EA3_to_E5_3_Astar3_3" layout:speciesGlyph="glyph_Astar3_at_42" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="765"/><layout:end layout:x="298" layout:y="765"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_Astar3_to_A3" layout:reaction="Astar3_to_A3">
            <layout:boundingBox><layout:position layout:x="301" layout:y="646"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_Astar3_to_A3_1" layout:speciesGlyph="glyph_Astar3_at_42" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="305" layout:y="650"/><layout:end layout:x="326.5" layout:y="749"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_Astar3_to_A3_2" layout:speciesGlyph="glyph_A3_at_36" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="305" layout:y="650"/><layout:end layout:x="285" layout:y="586"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_h0_3_Astar3_to_h_3" layout:reaction="h0_3_Astar3_to_h_3">
            <layout:boundingBox><layout:position layout:x="416" layout:y="761"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_3_Astar3_to_h_3_1" layout:speciesGlyph="glyph_h0_3_at_43" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="420" layout:y="765"/><layout:end layout:x="420" layout:y="701"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_3_Astar3_to_h_3_2" layout:speciesGlyph="glyph_Astar3_at_42" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="420" layout:y="765"/><layout:end layout:x="362" layout:y="765"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_3_Astar3_to_h_3_3" layout:speciesGlyph="glyph_h_3_at_44" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="420" layout:y="765"/><layout:end layout:x="468" layout:y="765"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_h0_3_to_H3_h0_3" layout:reaction="h0_3_to_H3_h0_3">
            <layout:boundingBox><layout:position layout:x="501" layout:y="646"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_3_to_H3_h0_3_1" layout:speciesGlyph="glyph_h0_3_at_43" layout:role="modifier">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="452" layout:y="671.8"/><layout:end layout:x="505" layout:y="650"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_3_to_H3_h0_3_2" layout:speciesGlyph="glyph_H3_at_37" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="505" layout:y="650"/><layout:end layout:x="568" layout:y="643.4"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_h_3_to_H3_h_3" layout:reaction="h_3_to_H3_h_3">
            <layout:boundingBox><layout:position layout:x="596" layout:y="716"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_h_3_to_H3_h_3_1" layout:speciesGlyph="glyph_h_3_at_44" layout:role="modifier">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="532" layout:y="750.6"/><layout:end layout:x="600" layout:y="720"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h_3_to_H3_h_3_2" layout:speciesGlyph="glyph_H3_at_37" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="600" layout:y="720"/><layout:end layout:x="600" layout:y="656"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_H3_to_nothing" layout:reaction="H3_to_nothing">
            <layout:boundingBox><layout:position layout:x="676" layout:y="671"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_H3_to_nothing_1" layout:speciesGlyph="glyph_H3_at_37" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="680" layout:y="675"/><layout:end layout:x="632" layout:y="654"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E0_3_to_E1_3" layout:reaction="B_E0_3_to_E1_3">
            <layout:boundingBox><layout:position layout:x="144" layout:y="853"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_3_to_E1_3_1" layout:speciesGlyph="glyph_B_at_45" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="148" layout:y="857"/><layout:end layout:x="356" layout:y="920.3"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_3_to_E1_3_2" layout:speciesGlyph="glyph_E0_3_at_46" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="148" layout:y="857"/><layout:end layout:x="120" layout:y="846.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_3_to_E1_3_3" layout:speciesGlyph="glyph_E1_3_at_47" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="148" layout:y="857"/><layout:end layout:x="176" layout:y="846.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E1_3_to_E2_3" layout:reaction="B_E1_3_to_E2_3">
            <layout:boundingBox><layout:position layout:x="264" layout:y="853"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E1_3_to_E2_3_1" layout:speciesGlyph="glyph_B_at_45" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="268" layout:y="857"/><layout:end layout:x="361.7" layout:y="914"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E1_3_to_E2_3_2" layout:speciesGlyph="glyph_E1_3_at_47" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="268" layout:y="857"/><layout:end layout:x="240" layout:y="846.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E1_3_to_E2_3_3" layout:speciesGlyph="glyph_E2_3_at_48" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="268" layout:y="857"/><layout:end layout:x="296" layout:y="846.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E2_3_to_E3_3" layout:reaction="B_E2_3_to_E3_3">
            <layout:boundingBox><layout:position layout:x="384" layout:y="853"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E2_3_to_E3_3_1" layout:speciesGlyph="glyph_B_at_45" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="388" layout:y="857"/><layout:end layout:x="388" layout:y="914"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E2_3_to_E3_3_2" layout:speciesGlyph="glyph_E2_3_at_48" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="388" layout:y="857"/><layout:end layout:x="360" layout:y="846.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E2_3_to_E3_3_3" layout:speciesGlyph="glyph_E3_3_at_49" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="388" layout:y="857"/><layout:end layout:x="416" layout:y="846.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E3_3_to_E4_3" layout:reaction="B_E3_3_to_E4_3">
            <layout:boundingBox><layout:position layout:x="504" layout:y="853"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E3_3_to_E4_3_1" layout:speciesGlyph="glyph_B_at_45" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="508" layout:y="857"/><layout:end layout:x="414.3" layout:y="914"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E3_3_to_E4_3_2" layout:speciesGlyph="glyph_E3_3_at_49" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="508" layout:y="857"/><layout:end layout:x="480" layout:y="846.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E3_3_to_E4_3_3" layout:speciesGlyph="glyph_E4_3_at_50" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="508" layout:y="857"/><layout:end layout:x="536" layout:y="846.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E4_3_to_E5_3" layout:reaction="B_E4_3_to_E5_3">
            <layout:boundingBox><layout:position layout:x="624" layout:y="853"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E4_3_to_E5_3_1" layout:speciesGlyph="glyph_B_at_45" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="628" layout:y="857"/><layout:end layout:x="420" layout:y="920.3"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E4_3_to_E5_3_2" layout:speciesGlyph="glyph_E4_3_at_50" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="628" layout:y="857"/><layout:end layout:x="600" layout:y="846.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E4_3_to_E5_3_3" layout:speciesGlyph="glyph_E5_3_at_51" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="628" layout:y="857"/><layout:end layout:x="656" layout:y="846.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_I4_to_A4" layout:reaction="I4_to_A4">
            <layout:boundingBox><layout:position layout:x="1061" layout:y="566"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_I4_to_A4_1" layout:speciesGlyph="glyph_I4_at_52" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1065" layout:y="570"/><layout:end layout:x="1022" layout:y="570"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_I4_to_A4_2" layout:speciesGlyph="glyph_A4_at_53" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1065" layout:y="570"/><layout:end layout:x="1108" layout:y="570"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_A4_H4_to_AH4" layout:reaction="A4_H4_to_AH4">
            <layout:boundingBox><layout:position layout:x="1336" layout:y="566"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_A4_H4_to_AH4_1" layout:speciesGlyph="glyph_A4_at_53" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1340" layout:y="570"/><layout:end layout:x="1172" layout:y="570"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A4_H4_to_AH4_2" layout:speciesGlyph="glyph_H4_at_54" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1340" layout:y="570"/><layout:end layout:x="1432.6" layout:y="624"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A4_H4_to_AH4_3" layout:speciesGlyph="glyph_AH4_at_55" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1340" layout:y="570"/><layout:end layout:x="1428" layout:y="570"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_AH4_to_B_H4" layout:reaction="AH4_to_B_H4">
            <layout:boundingBox><layout:position layout:x="1581" layout:y="566"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_AH4_to_B_H4_1" layout:speciesGlyph="glyph_AH4_at_55" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1585" layout:y="570"/><layout:end layout:x="1492" layout:y="570"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AH4_to_B_H4_2" layout:speciesGlyph="glyph_B_at_56" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1585" layout:y="570"/><layout:end layout:x="1618" layout:y="570"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AH4_to_B_H4_3" layout:speciesGlyph="glyph_H4_at_54" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1585" layout:y="570"/><layout:end layout:x="1488.6" layout:y="624"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_E5_4_A4_to_EA4" layout:reaction="E5_4_A4_to_EA4">
            <layout:boundingBox><layout:position layout:x="1036" layout:y="631"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_E5_4_A4_to_EA4_1" layout:speciesGlyph="glyph_E5_4_at_57" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1040" layout:y="635"/><layout:end layout:x="1003.3" layout:y="679"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_E5_4_A4_to_EA4_2" layout:speciesGlyph="glyph_A4_at_53" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1040" layout:y="635"/><layout:end layout:x="1115.4" layout:y="586"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_E5_4_A4_to_EA4_3" layout:speciesGlyph="glyph_EA4_at_58" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1040" layout:y="635"/><layout:end layout:x="1076.7" layout:y="679"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_EA4_to_E5_4_Astar4" layout:reaction="EA4_to_E5_4_Astar4">
            <layout:boundingBox><layout:position layout:x="1036" layout:y="761"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_EA4_to_E5_4_Astar4_1" layout:speciesGlyph="glyph_EA4_at_58" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1040" layout:y="765"/><layout:end layout:x="1078.6" layout:y="711"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_EA4_to_E5_4_Astar4_2" layout:speciesGlyph="glyph_E5_4_at_57" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1040" layout:y="765"/><layout:end layout:x="1001.4" layout:y="711"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_EA4_to_E5_4_Astar4_3" layout:speciesGlyph="glyph_Astar4_at_59" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1040" layout:y="765"/><layout:end layout:x="1158" layout:y="765"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_Astar4_to_A4" layout:reaction="Astar4_to_A4">
            <layout:boundingBox><layout:position layout:x="1161" layout:y="646"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_Astar4_to_A4_1" layout:speciesGlyph="glyph_Astar4_at_59" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1165" layout:y="650"/><layout:end layout:x="1186.5" layout:y="749"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_Astar4_to_A4_2" layout:speciesGlyph="glyph_A4_at_53" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1165" layout:y="650"/><layout:end layout:x="1145" layout:y="586"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_h0_4_Astar4_to_h_4" layout:reaction="h0_4_Astar4_to_h_4">
            <layout:boundingBox><layout:position layout:x="1276" layout:y="761"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_4_Astar4_to_h_4_1" layout:speciesGlyph="glyph_h0_4_at_60" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1280" layout:y="765"/><layout:end layout:x="1280" layout:y="701"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_4_Astar4_to_h_4_2" layout:speciesGlyph="glyph_Astar4_at_59" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1280" layout:y="765"/><layout:end layout:x="1222" layout:y="765"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_4_Astar4_to_h_4_3" layout:speciesGlyph="glyph_h_4_at_61" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1280" layout:y="765"/><layout:end layout:x="1328" layout:y="765"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_h0_4_to_H4_h0_4" layout:reaction="h0_4_to_H4_h0_4">
            <layout:boundingBox><layout:position layout:x="1361" layout:y="646"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_4_to_H4_h0_4_1" layout:speciesGlyph="glyph_h0_4_at_60" layout:role="modifier">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1312" layout:y="671.8"/><layout:end layout:x="1365" layout:y="650"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_4_to_H4_h0_4_2" layout:speciesGlyph="glyph_H4_at_54" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1365" layout:y="650"/><layout:end layout:x="1428" layout:y="643.4"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_h_4_to_H4_h_4" layout:reaction="h_4_to_H4_h_4">
            <layout:boundingBox><layout:position layout:x="1456" layout:y="716"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_h_4_to_H4_h_4_1" layout:speciesGlyph="glyph_h_4_at_61" layout:role="modifier">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1392" layout:y="750.6"/><layout:end layout:x="1460" layout:y="720"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h_4_to_H4_h_4_2" layout:speciesGlyph="glyph_H4_at_54" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1460" layout:y="720"/><layout:end layout:x="1460" layout:y="656"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_H4_to_nothing" layout:reaction="H4_to_nothing">
            <layout:boundingBox><layout:position layout:x="1536" layout:y="671"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_H4_to_nothing_1" layout:speciesGlyph="glyph_H4_at_54" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1540" layout:y="675"/><layout:end layout:x="1492" layout:y="654"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E0_4_to_E1_4" layout:reaction="B_E0_4_to_E1_4">
            <layout:boundingBox><layout:position layout:x="1004" layout:y="853"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_4_to_E1_4_1" layout:speciesGlyph="glyph_B_at_62" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1008" layout:y="857"/><layout:end layout:x="1216" layout:y="920.3"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_4_to_E1_4_2" layout:speciesGlyph="glyph_E0_4_at_63" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1008" layout:y="857"/><layout:end layout:x="980" layout:y="846.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_4_to_E1_4_3" layout:speciesGlyph="glyph_E1_4_at_64" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1008" layout:y="857"/><layout:end layout:x="1036" layout:y="846.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E1_4_to_E2_4" layout:reaction="B_E1_4_to_E2_4">
            <layout:boundingBox><layout:position layout:x="1124" layout:y="853"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E1_4_to_E2_4_1" layout:speciesGlyph="glyph_B_at_62" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1128" layout:y="857"/><layout:end layout:x="1221.7" layout:y="914"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E1_4_to_E2_4_2" layout:speciesGlyph="glyph_E1_4_at_64" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1128" layout:y="857"/><layout:end layout:x="1100" layout:y="846.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E1_4_to_E2_4_3" layout:speciesGlyph="glyph_E2_4_at_65" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1128" layout:y="857"/><layout:end layout:x="1156" layout:y="846.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E2_4_to_E3_4" layout:reaction="B_E2_4_to_E3_4">
            <layout:boundingBox><layout:position layout:x="1244" layout:y="853"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E2_4_to_E3_4_1" layout:speciesGlyph="glyph_B_at_62" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1248" layout:y="857"/><layout:end layout:x="1248" layout:y="914"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E2_4_to_E3_4_2" layout:speciesGlyph="glyph_E2_4_at_65" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1248" layout:y="857"/><layout:end layout:x="1220" layout:y="846.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E2_4_to_E3_4_3" layout:speciesGlyph="glyph_E3_4_at_66" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1248" layout:y="857"/><layout:end layout:x="1276" layout:y="846.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E3_4_to_E4_4" layout:reaction="B_E3_4_to_E4_4">
            <layout:boundingBox><layout:position layout:x="1364" layout:y="853"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E3_4_to_E4_4_1" layout:speciesGlyph="glyph_B_at_62" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1368" layout:y="857"/><layout:end layout:x="1274.3" layout:y="914"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E3_4_to_E4_4_2" layout:speciesGlyph="glyph_E3_4_at_66" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1368" layout:y="857"/><layout:end layout:x="1340" layout:y="846.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E3_4_to_E4_4_3" layout:speciesGlyph="glyph_E4_4_at_67" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1368" layout:y="857"/><layout:end layout:x="1396" layout:y="846.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E4_4_to_E5_4" layout:reaction="B_E4_4_to_E5_4">
            <layout:boundingBox><layout:position layout:x="1484" layout:y="853"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E4_4_to_E5_4_1" layout:speciesGlyph="glyph_B_at_62" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1488" layout:y="857"/><layout:end layout:x="1280" layout:y="920.3"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E4_4_to_E5_4_2" layout:speciesGlyph="glyph_E4_4_at_67" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1488" layout:y="857"/><layout:end layout:x="1460" layout:y="846.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E4_4_to_E5_4_3" layout:speciesGlyph="glyph_E5_4_at_68" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1488" layout:y="857"/><layout:end layout:x="1516" layout:y="846.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_I5_to_A5" layout:reaction="I5_to_A5">
            <layout:boundingBox><layout:position layout:x="201" layout:y="1041"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_I5_to_A5_1" layout:speciesGlyph="glyph_I5_at_69" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="205" layout:y="1045"/><layout:end layout:x="162" layout:y="1045"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_I5_to_A5_2" layout:speciesGlyph="glyph_A5_at_70" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="205" layout:y="1045"/><layout:end layout:x="248" layout:y="1045"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_A5_H5_to_AH5" layout:reaction="A5_H5_to_AH5">
            <layout:boundingBox><layout:position layout:x="476" layout:y="1041"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_A5_H5_to_AH5_1" layout:speciesGlyph="glyph_A5_at_70" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="480" layout:y="1045"/><layout:end layout:x="312" layout:y="1045"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A5_H5_to_AH5_2" layout:speciesGlyph="glyph_H5_at_71" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="480" layout:y="1045"/><layout:end layout:x="572.6" layout:y="1099"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A5_H5_to_AH5_3" layout:speciesGlyph="glyph_AH5_at_72" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="480" layout:y="1045"/><layout:end layout:x="568" layout:y="1045"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_AH5_to_B_H5" layout:reaction="AH5_to_B_H5">
            <layout:boundingBox><layout:position layout:x="721" layout:y="1041"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_AH5_to_B_H5_1" layout:speciesGlyph="glyph_AH5_at_72" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="725" layout:y="1045"/><layout:end layout:x="632" layout:y="1045"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AH5_to_B_H5_2" layout:speciesGlyph="glyph_B_at_73" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="725" layout:y="1045"/><layout:end layout:x="758" layout:y="1045"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AH5_to_B_H5_3" layout:speciesGlyph="glyph_H5_at_71" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="725" layout:y="1045"/><layout:end layout:x="628.6" layout:y="1099"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_E5_5_A5_to_EA5" layout:reaction="E5_5_A5_to_EA5">
            <layout:boundingBox><layout:position layout:x="176" layout:y="1106"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_E5_5_A5_to_EA5_1" layout:speciesGlyph="glyph_E5_5_at_74" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="1110"/><layout:end layout:x="143.3" layout:y="1154"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_E5_5_A5_to_EA5_2" layout:speciesGlyph="glyph_A5_at_70" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="1110"/><layout:end layout:x="255.4" layout:y="1061"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_E5_5_A5_to_EA5_3" layout:speciesGlyph="glyph_EA5_at_75" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="1110"/><layout:end layout:x="216.7" layout:y="1154"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_EA5_to_E5_5_Astar5" layout:reaction="EA5_to_E5_5_Astar5">
            <layout:boundingBox><layout:position layout:x="176" layout:y="1236"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_EA5_to_E5_5_Astar5_1" layout:speciesGlyph="glyph_EA5_at_75" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="1240"/><layout:end layout:x="218.6" layout:y="1186"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_EA5_to_E5_5_Astar5_2" layout:speciesGlyph="glyph_E5_5_at_74" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="1240"/><layout:end layout:x="141.4" layout:y="1186"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_EA5_to_E5_5_Astar5_3" layout:speciesGlyph="glyph_Astar5_at_76" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="1240"/><layout:end layout:x="298" layout:y="1240"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_Astar5_to_A5" layout:reaction="Astar5_to_A5">
            <layout:boundingBox><layout:position layout:x="301" layout:y="1121"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_Astar5_to_A5_1" layout:speciesGlyph="glyph_Astar5_at_76" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="305" layout:y="1125"/><layout:end layout:x="326.5" layout:y="1224"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_Astar5_to_A5_2" layout:speciesGlyph="glyph_A5_at_70" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="305" layout:y="1125"/><layout:end layout:x="285" layout:y="1061"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_h0_5_Astar5_to_h_5" layout:reaction="h0_5_Astar5_to_h_5">
            <layout:boundingBox><layout:position layout:x="416" layout:y="1236"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_5_Astar5_to_h_5_1" layout:speciesGlyph="glyph_h0_5_at_77" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="420" layout:y="1240"/><layout:end layout:x="420" layout:y="1176"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_5_Astar5_to_h_5_2" layout:speciesGlyph="glyph_Astar5_at_76" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="420" layout:y="1240"/><layout:end layout:x="362" layout:y="1240"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_5_Astar5_to_h_5_3" layout:speciesGlyph="glyph_h_5_at_78" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="420" layout:y="1240"/><layout:end layout:x="468" layout:y="1240"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_h0_5_to_H5_h0_5" layout:reaction="h0_5_to_H5_h0_5">
            <layout:boundingBox><layout:position layout:x="501" layout:y="1121"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_5_to_H5_h0_5_1" layout:speciesGlyph="glyph_h0_5_at_77" layout:role="modifier">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="452" layout:y="1146.8"/><layout:end layout:x="505" layout:y="1125"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_5_to_H5_h0_5_2" layout:speciesGlyph="glyph_H5_at_71" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="505" layout:y="1125"/><layout:end layout:x="568" layout:y="1118.4"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_h_5_to_H5_h_5" layout:reaction="h_5_to_H5_h_5">
            <layout:boundingBox><layout:position layout:x="596" layout:y="1191"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_h_5_to_H5_h_5_1" layout:speciesGlyph="glyph_h_5_at_78" layout:role="modifier">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="532" layout:y="1225.6"/><layout:end layout:x="600" layout:y="1195"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h_5_to_H5_h_5_2" layout:speciesGlyph="glyph_H5_at_71" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="600" layout:y="1195"/><layout:end layout:x="600" layout:y="1131"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_H5_to_nothing" layout:reaction="H5_to_nothing">
            <layout:boundingBox><layout:position layout:x="676" layout:y="1146"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_H5_to_nothing_1" layout:speciesGlyph="glyph_H5_at_71" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="680" layout:y="1150"/><layout:end layout:x="632" layout:y="1129"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E0_5_to_E1_5" layout:reaction="B_E0_5_to_E1_5">
            <layout:boundingBox><layout:position layout:x="144" layout:y="1328"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_5_to_E1_5_1" layout:speciesGlyph="glyph_B_at_79" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="148" layout:y="1332"/><layout:end layout:x="356" layout:y="1395.3"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_5_to_E1_5_2" layout:speciesGlyph="glyph_E0_5_at_80" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="148" layout:y="1332"/><layout:end layout:x="120" layout:y="1321.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_5_to_E1_5_3" layout:speciesGlyph="glyph_E1_5_at_81" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="148" layout:y="1332"/><layout:end layout:x="176" layout:y="1321.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E1_5_to_E2_5" layout:reaction="B_E1_5_to_E2_5">
            <layout:boundingBox><layout:position layout:x="264" layout:y="1328"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E1_5_to_E2_5_1" layout:speciesGlyph="glyph_B_at_79" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="268" layout:y="1332"/><layout:end layout:x="361.7" layout:y="1389"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E1_5_to_E2_5_2" layout:speciesGlyph="glyph_E1_5_at_81" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="268" layout:y="1332"/><layout:end layout:x="240" layout:y="1321.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E1_5_to_E2_5_3" layout:speciesGlyph="glyph_E2_5_at_82" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="268" layout:y="1332"/><layout:end layout:x="296" layout:y="1321.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E2_5_to_E3_5" layout:reaction="B_E2_5_to_E3_5">
            <layout:boundingBox><layout:position layout:x="384" layout:y="1328"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E2_5_to_E3_5_1" layout:speciesGlyph="glyph_B_at_79" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="388" layout:y="1332"/><layout:end layout:x="388" layout:y="1389"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E2_5_to_E3_5_2" layout:speciesGlyph="glyph_E2_5_at_82" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="388" layout:y="1332"/><layout:end layout:x="360" layout:y="1321.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E2_5_to_E3_5_3" layout:speciesGlyph="glyph_E3_5_at_83" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="388" layout:y="1332"/><layout:end layout:x="416" layout:y="1321.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E3_5_to_E4_5" layout:reaction="B_E3_5_to_E4_5">
            <layout:boundingBox><layout:position layout:x="504" layout:y="1328"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E3_5_to_E4_5_1" layout:speciesGlyph="glyph_B_at_79" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="508" layout:y="1332"/><layout:end layout:x="414.3" layout:y="1389"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E3_5_to_E4_5_2" layout:speciesGlyph="glyph_E3_5_at_83" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="508" layout:y="1332"/><layout:end layout:x="480" layout:y="1321.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E3_5_to_E4_5_3" layout:speciesGlyph="glyph_E4_5_at_84" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="508" layout:y="1332"/><layout:end layout:x="536" layout:y="1321.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E4_5_to_E5_5" layout:reaction="B_E4_5_to_E5_5">
            <layout:boundingBox><layout:position layout:x="624" layout:y="1328"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E4_5_to_E5_5_1" layout:speciesGlyph="glyph_B_at_79" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="628" layout:y="1332"/><layout:end layout:x="420" layout:y="1395.3"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E4_5_to_E5_5_2" layout:speciesGlyph="glyph_E4_5_at_84" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="628" layout:y="1332"/><layout:end layout:x="600" layout:y="1321.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E4_5_to_E5_5_3" layout:speciesGlyph="glyph_E5_5_at_85" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="628" layout:y="1332"/><layout:end layout:x="656" layout:y="1321.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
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
            <layout:boundingBox><layout:position layout:x="920" layout:y="46"/><layout:dimensions layout:width="45" layout:height="18"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_cell3_label" layout:graphicalObject="glyph_cell3" layout:originOfText="cell3">
            <layout:boundingBox><layout:position layout:x="60" layout:y="521"/><layout:dimensions layout:width="45" layout:height="18"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_cell4_label" layout:graphicalObject="glyph_cell4" layout:originOfText="cell4">
            <layout:boundingBox><layout:position layout:x="920" layout:y="521"/><layout:dimensions layout:width="45" layout:height="18"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_cell5_label" layout:graphicalObject="glyph_cell5" layout:originOfText="cell5">
            <layout:boundingBox><layout:position layout:x="60" layout:y="996"/><layout:dimensions layout:width="45" layout:height="18"/></layout:boundingBox>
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
            <layout:boundingBox><layout:position layout:x="961" layout:y="82"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A2_at_19_label" layout:graphicalObject="glyph_A2_at_19" layout:originOfText="A2">
            <layout:boundingBox><layout:position layout:x="1111" layout:y="82"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_H2_at_20_label" layout:graphicalObject="glyph_H2_at_20" layout:originOfText="H2">
            <layout:boundingBox><layout:position layout:x="1431" layout:y="152"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AH2_at_21_label" layout:graphicalObject="glyph_AH2_at_21" layout:originOfText="AH2">
            <layout:boundingBox><layout:position layout:x="1431" layout:y="82"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_at_22_label" layout:graphicalObject="glyph_B_at_22" layout:originOfText="B">
            <layout:boundingBox><layout:position layout:x="1621" layout:y="82"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E5_2_at_23_label" layout:graphicalObject="glyph_E5_2_at_23" layout:originOfText="E5_2">
            <layout:boundingBox><layout:position layout:x="961" layout:y="207"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_EA2_at_24_label" layout:graphicalObject="glyph_EA2_at_24" layout:originOfText="EA2">
            <layout:boundingBox><layout:position layout:x="1061" layout:y="207"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_Astar2_at_25_label" layout:graphicalObject="glyph_Astar2_at_25" layout:originOfText="Astar2">
            <layout:boundingBox><layout:position layout:x="1161" layout:y="277"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h0_2_at_26_label" layout:graphicalObject="glyph_h0_2_at_26" layout:originOfText="h0_2">
            <layout:boundingBox><layout:position layout:x="1251" layout:y="197"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h_2_at_27_label" layout:graphicalObject="glyph_h_2_at_27" layout:originOfText="h_2">
            <layout:boundingBox><layout:position layout:x="1331" layout:y="277"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_at_28_label" layout:graphicalObject="glyph_B_at_28" layout:originOfText="B">
            <layout:boundingBox><layout:position layout:x="1219" layout:y="442"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E0_2_at_29_label" layout:graphicalObject="glyph_E0_2_at_29" layout:originOfText="E0_2">
            <layout:boundingBox><layout:position layout:x="919" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E1_2_at_30_label" layout:graphicalObject="glyph_E1_2_at_30" layout:originOfText="E1_2">
            <layout:boundingBox><layout:position layout:x="1039" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E2_2_at_31_label" layout:graphicalObject="glyph_E2_2_at_31" layout:originOfText="E2_2">
            <layout:boundingBox><layout:position layout:x="1159" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E3_2_at_32_label" layout:graphicalObject="glyph_E3_2_at_32" layout:originOfText="E3_2">
            <layout:boundingBox><layout:position layout:x="1279" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E4_2_at_33_label" layout:graphicalObject="glyph_E4_2_at_33" layout:originOfText="E4_2">
            <layout:boundingBox><layout:position layout:x="1399" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E5_2_at_34_label" layout:graphicalObject="glyph_E5_2_at_34" layout:originOfText="E5_2">
            <layout:boundingBox><layout:position layout:x="1519" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_I3_at_35_label" layout:graphicalObject="glyph_I3_at_35" layout:originOfText="I3">
            <layout:boundingBox><layout:position layout:x="101" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A3_at_36_label" layout:graphicalObject="glyph_A3_at_36" layout:originOfText="A3">
            <layout:boundingBox><layout:position layout:x="251" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_H3_at_37_label" layout:graphicalObject="glyph_H3_at_37" layout:originOfText="H3">
            <layout:boundingBox><layout:position layout:x="571" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AH3_at_38_label" layout:graphicalObject="glyph_AH3_at_38" layout:originOfText="AH3">
            <layout:boundingBox><layout:position layout:x="571" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_at_39_label" layout:graphicalObject="glyph_B_at_39" layout:originOfText="B">
            <layout:boundingBox><layout:position layout:x="761" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E5_3_at_40_label" layout:graphicalObject="glyph_E5_3_at_40" layout:originOfText="E5_3">
            <layout:boundingBox><layout:position layout:x="101" layout:y="682"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_EA3_at_41_label" layout:graphicalObject="glyph_EA3_at_41" layout:originOfText="EA3">
            <layout:boundingBox><layout:position layout:x="201" layout:y="682"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_Astar3_at_42_label" layout:graphicalObject="glyph_Astar3_at_42" layout:originOfText="Astar3">
            <layout:boundingBox><layout:position layout:x="301" layout:y="752"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h0_3_at_43_label" layout:graphicalObject="glyph_h0_3_at_43" layout:originOfText="h0_3">
            <layout:boundingBox><layout:position layout:x="391" layout:y="672"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h_3_at_44_label" layout:graphicalObject="glyph_h_3_at_44" layout:originOfText="h_3">
            <layout:boundingBox><layout:position layout:x="471" layout:y="752"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_at_45_label" layout:graphicalObject="glyph_B_at_45" layout:originOfText="B">
            <layout:boundingBox><layout:position layout:x="359" layout:y="917"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E0_3_at_46_label" layout:graphicalObject="glyph_E0_3_at_46" layout:originOfText="E0_3">
            <layout:boundingBox><layout:position layout:x="59" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E1_3_at_47_label" layout:graphicalObject="glyph_E1_3_at_47" layout:originOfText="E1_3">
            <layout:boundingBox><layout:position layout:x="179" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E2_3_at_48_label" layout:graphicalObject="glyph_E2_3_at_48" layout:originOfText="E2_3">
            <layout:boundingBox><layout:position layout:x="299" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E3_3_at_49_label" layout:graphicalObject="glyph_E3_3_at_49" layout:originOfText="E3_3">
            <layout:boundingBox><layout:position layout:x="419" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E4_3_at_50_label" layout:graphicalObject="glyph_E4_3_at_50" layout:originOfText="E4_3">
            <layout:boundingBox><layout:position layout:x="539" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E5_3_at_51_label" layout:graphicalObject="glyph_E5_3_at_51" layout:originOfText="E5_3">
            <layout:boundingBox><layout:position layout:x="659" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_I4_at_52_label" layout:graphicalObject="glyph_I4_at_52" layout:originOfText="I4">
            <layout:boundingBox><layout:position layout:x="961" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A4_at_53_label" layout:graphicalObject="glyph_A4_at_53" layout:originOfText="A4">
            <layout:boundingBox><layout:position layout:x="1111" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_H4_at_54_label" layout:graphicalObject="glyph_H4_at_54" layout:originOfText="H4">
            <layout:boundingBox><layout:position layout:x="1431" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AH4_at_55_label" layout:graphicalObject="glyph_AH4_at_55" layout:originOfText="AH4">
            <layout:boundingBox><layout:position layout:x="1431" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_at_56_label" layout:graphicalObject="glyph_B_at_56" layout:originOfText="B">
            <layout:boundingBox><layout:position layout:x="1621" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E5_4_at_57_label" layout:graphicalObject="glyph_E5_4_at_57" layout:originOfText="E5_4">
            <layout:boundingBox><layout:position layout:x="961" layout:y="682"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_EA4_at_58_label" layout:graphicalObject="glyph_EA4_at_58" layout:originOfText="EA4">
            <layout:boundingBox><layout:position layout:x="1061" layout:y="682"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_Astar4_at_59_label" layout:graphicalObject="glyph_Astar4_at_59" layout:originOfText="Astar4">
            <layout:boundingBox><layout:position layout:x="1161" layout:y="752"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h0_4_at_60_label" layout:graphicalObject="glyph_h0_4_at_60" layout:originOfText="h0_4">
            <layout:boundingBox><layout:position layout:x="1251" layout:y="672"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h_4_at_61_label" layout:graphicalObject="glyph_h_4_at_61" layout:originOfText="h_4">
            <layout:boundingBox><layout:position layout:x="1331" layout:y="752"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_at_62_label" layout:graphicalObject="glyph_B_at_62" layout:originOfText="B">
            <layout:boundingBox><layout:position layout:x="1219" layout:y="917"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E0_4_at_63_label" layout:graphicalObject="glyph_E0_4_at_63" layout:originOfText="E0_4">
            <layout:boundingBox><layout:position layout:x="919" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E1_4_at_64_label" layout:graphicalObject="glyph_E1_4_at_64" layout:originOfText="E1_4">
            <layout:boundingBox><layout:position layout:x="1039" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E2_4_at_65_label" layout:graphicalObject="glyph_E2_4_at_65" layout:originOfText="E2_4">
            <layout:boundingBox><layout:position layout:x="1159" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E3_4_at_66_label" layout:graphicalObject="glyph_E3_4_at_66" layout:originOfText="E3_4">
            <layout:boundingBox><layout:position layout:x="1279" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E4_4_at_67_label" layout:graphicalObject="glyph_E4_4_at_67" layout:originOfText="E4_4">
            <layout:boundingBox><layout:position layout:x="1399" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E5_4_at_68_label" layout:graphicalObject="glyph_E5_4_at_68" layout:originOfText="E5_4">
            <layout:boundingBox><layout:position layout:x="1519" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_I5_at_69_label" layout:graphicalObject="glyph_I5_at_69" layout:originOfText="I5">
            <layout:boundingBox><layout:position layout:x="101" layout:y="1032"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A5_at_70_label" layout:graphicalObject="glyph_A5_at_70" layout:originOfText="A5">
            <layout:boundingBox><layout:position layout:x="251" layout:y="1032"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_H5_at_71_label" layout:graphicalObject="glyph_H5_at_71" layout:originOfText="H5">
            <layout:boundingBox><layout:position layout:x="571" layout:y="1102"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AH5_at_72_label" layout:graphicalObject="glyph_AH5_at_72" layout:originOfText="AH5">
            <layout:boundingBox><layout:position layout:x="571" layout:y="1032"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_at_73_label" layout:graphicalObject="glyph_B_at_73" layout:originOfText="B">
            <layout:boundingBox><layout:position layout:x="761" layout:y="1032"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E5_5_at_74_label" layout:graphicalObject="glyph_E5_5_at_74" layout:originOfText="E5_5">
            <layout:boundingBox><layout:position layout:x="101" layout:y="1157"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_EA5_at_75_label" layout:graphicalObject="glyph_EA5_at_75" layout:originOfText="EA5">
            <layout:boundingBox><layout:position layout:x="201" layout:y="1157"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_Astar5_at_76_label" layout:graphicalObject="glyph_Astar5_at_76" layout:originOfText="Astar5">
            <layout:boundingBox><layout:position layout:x="301" layout:y="1227"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h0_5_at_77_label" layout:graphicalObject="glyph_h0_5_at_77" layout:originOfText="h0_5">
            <layout:boundingBox><layout:position layout:x="391" layout:y="1147"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h_5_at_78_label" layout:graphicalObject="glyph_h_5_at_78" layout:originOfText="h_5">
            <layout:boundingBox><layout:position layout:x="471" layout:y="1227"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_at_79_label" layout:graphicalObject="glyph_B_at_79" layout:originOfText="B">
            <layout:boundingBox><layout:position layout:x="359" layout:y="1392"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E0_5_at_80_label" layout:graphicalObject="glyph_E0_5_at_80" layout:originOfText="E0_5">
            <layout:boundingBox><layout:position layout:x="59" layout:y="1297"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E1_5_at_81_label" layout:graphicalObject="glyph_E1_5_at_81" layout:originOfText="E1_5">
            <layout:boundingBox><layout:position layout:x="179" layout:y="1297"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E2_5_at_82_label" layout:graphicalObject="glyph_E2_5_at_82" layout:originOfText="E2_5">
            <layout:boundingBox><layout:position layout:x="299" layout:y="1297"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E3_5_at_83_label" layout:graphicalObject="glyph_E3_5_at_83" layout:originOfText="E3_5">
            <layout:boundingBox><layout:position layout:x="419" layout:y="1297"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E4_5_at_84_label" layout:graphicalObject="glyph_E4_5_at_84" layout:originOfText="E4_5">
            <layout:boundingBox><layout:position layout:x="539" layout:y="1297"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E5_5_at_85_label" layout:graphicalObject="glyph_E5_5_at_85" layout:originOfText="E5_5">
            <layout:boundingBox><layout:position layout:x="659" layout:y="1297"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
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
            <layout:boundingBox><layout:position layout:x="1035" layout:y="70"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A2_H2_to_AH2_label" layout:graphicalObject="glyph_A2_H2_to_AH2" layout:originOfText="k_AH">
            <layout:boundingBox><layout:position layout:x="1310" layout:y="70"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AH2_to_B_H2_label" layout:graphicalObject="glyph_AH2_to_B_H2" layout:originOfText="k_HB">
            <layout:boundingBox><layout:position layout:x="1555" layout:y="70"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E5_2_A2_to_EA2_label" layout:graphicalObject="glyph_E5_2_A2_to_EA2" layout:originOfText="k_AE">
            <layout:boundingBox><layout:position layout:x="1010" layout:y="135"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_EA2_to_E5_2_Astar2_label" layout:graphicalObject="glyph_EA2_to_E5_2_Astar2" layout:originOfText="k_AstarE">
            <layout:boundingBox><layout:position layout:x="1010" layout:y="302"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_Astar2_to_A2_label" layout:graphicalObject="glyph_Astar2_to_A2" layout:originOfText="k_AstarA">
            <layout:boundingBox><layout:position layout:x="1177" layout:y="168"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h0_2_Astar2_to_h_2_label" layout:graphicalObject="glyph_h0_2_Astar2_to_h_2" layout:originOfText="k_Astarh">
            <layout:boundingBox><layout:position layout:x="1250" layout:y="302"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h0_2_to_H2_h0_2_label" layout:graphicalObject="glyph_h0_2_to_H2_h0_2" layout:originOfText="k_leak">
            <layout:boundingBox><layout:position layout:x="1335" layout:y="150"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h_2_to_H2_h_2_label" layout:graphicalObject="glyph_h_2_to_H2_h_2" layout:originOfText="k_h">
            <layout:boundingBox><layout:position layout:x="1430" layout:y="257"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_H2_to_nothing_label" layout:graphicalObject="glyph_H2_to_nothing" layout:originOfText="k_H0">
            <layout:boundingBox><layout:position layout:x="1510" layout:y="175"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E0_2_to_E1_2_label" layout:graphicalObject="glyph_B_E0_2_to_E1_2" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="978" layout:y="357"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E1_2_to_E2_2_label" layout:graphicalObject="glyph_B_E1_2_to_E2_2" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="1098" layout:y="357"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E2_2_to_E3_2_label" layout:graphicalObject="glyph_B_E2_2_to_E3_2" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="1218" layout:y="357"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E3_2_to_E4_2_label" layout:graphicalObject="glyph_B_E3_2_to_E4_2" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="1338" layout:y="357"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E4_2_to_E5_2_label" layout:graphicalObject="glyph_B_E4_2_to_E5_2" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="1458" layout:y="357"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_I3_to_A3_label" layout:graphicalObject="glyph_I3_to_A3" layout:originOfText="k_IA">
            <layout:boundingBox><layout:position layout:x="175" layout:y="545"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A3_H3_to_AH3_label" layout:graphicalObject="glyph_A3_H3_to_AH3" layout:originOfText="k_AH">
            <layout:boundingBox><layout:position layout:x="450" layout:y="545"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AH3_to_B_H3_label" layout:graphicalObject="glyph_AH3_to_B_H3" layout:originOfText="k_HB">
            <layout:boundingBox><layout:position layout:x="695" layout:y="545"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E5_3_A3_to_EA3_label" layout:graphicalObject="glyph_E5_3_A3_to_EA3" layout:originOfText="k_AE">
            <layout:boundingBox><layout:position layout:x="150" layout:y="610"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_EA3_to_E5_3_Astar3_label" layout:graphicalObject="glyph_EA3_to_E5_3_Astar3" layout:originOfText="k_AstarE">
            <layout:boundingBox><layout:position layout:x="150" layout:y="777"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_Astar3_to_A3_label" layout:graphicalObject="glyph_Astar3_to_A3" layout:originOfText="k_AstarA">
            <layout:boundingBox><layout:position layout:x="317" layout:y="643"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h0_3_Astar3_to_h_3_label" layout:graphicalObject="glyph_h0_3_Astar3_to_h_3" layout:originOfText="k_Astarh">
            <layout:boundingBox><layout:position layout:x="390" layout:y="777"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h0_3_to_H3_h0_3_label" layout:graphicalObject="glyph_h0_3_to_H3_h0_3" layout:originOfText="k_leak">
            <layout:boundingBox><layout:position layout:x="475" layout:y="625"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h_3_to_H3_h_3_label" layout:graphicalObject="glyph_h_3_to_H3_h_3" layout:originOfText="k_h">
            <layout:boundingBox><layout:position layout:x="570" layout:y="732"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_H3_to_nothing_label" layout:graphicalObject="glyph_H3_to_nothing" layout:originOfText="k_H0">
            <layout:boundingBox><layout:position layout:x="650" layout:y="650"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E0_3_to_E1_3_label" layout:graphicalObject="glyph_B_E0_3_to_E1_3" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="118" layout:y="832"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E1_3_to_E2_3_label" layout:graphicalObject="glyph_B_E1_3_to_E2_3" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="238" layout:y="832"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E2_3_to_E3_3_label" layout:graphicalObject="glyph_B_E2_3_to_E3_3" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="358" layout:y="832"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E3_3_to_E4_3_label" layout:graphicalObject="glyph_B_E3_3_to_E4_3" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="478" layout:y="832"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E4_3_to_E5_3_label" layout:graphicalObject="glyph_B_E4_3_to_E5_3" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="598" layout:y="832"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_I4_to_A4_label" layout:graphicalObject="glyph_I4_to_A4" layout:originOfText="k_IA">
            <layout:boundingBox><layout:position layout:x="1035" layout:y="545"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A4_H4_to_AH4_label" layout:graphicalObject="glyph_A4_H4_to_AH4" layout:originOfText="k_AH">
            <layout:boundingBox><layout:position layout:x="1310" layout:y="545"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AH4_to_B_H4_label" layout:graphicalObject="glyph_AH4_to_B_H4" layout:originOfText="k_HB">
            <layout:boundingBox><layout:position layout:x="1555" layout:y="545"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E5_4_A4_to_EA4_label" layout:graphicalObject="glyph_E5_4_A4_to_EA4" layout:originOfText="k_AE">
            <layout:boundingBox><layout:position layout:x="1010" layout:y="610"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_EA4_to_E5_4_Astar4_label" layout:graphicalObject="glyph_EA4_to_E5_4_Astar4" layout:originOfText="k_AstarE">
            <layout:boundingBox><layout:position layout:x="1010" layout:y="777"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_Astar4_to_A4_label" layout:graphicalObject="glyph_Astar4_to_A4" layout:originOfText="k_AstarA">
            <layout:boundingBox><layout:position layout:x="1177" layout:y="643"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h0_4_Astar4_to_h_4_label" layout:graphicalObject="glyph_h0_4_Astar4_to_h_4" layout:originOfText="k_Astarh">
            <layout:boundingBox><layout:position layout:x="1250" layout:y="777"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h0_4_to_H4_h0_4_label" layout:graphicalObject="glyph_h0_4_to_H4_h0_4" layout:originOfText="k_leak">
            <layout:boundingBox><layout:position layout:x="1335" layout:y="625"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h_4_to_H4_h_4_label" layout:graphicalObject="glyph_h_4_to_H4_h_4" layout:originOfText="k_h">
            <layout:boundingBox><layout:position layout:x="1430" layout:y="732"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_H4_to_nothing_label" layout:graphicalObject="glyph_H4_to_nothing" layout:originOfText="k_H0">
            <layout:boundingBox><layout:position layout:x="1510" layout:y="650"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E0_4_to_E1_4_label" layout:graphicalObject="glyph_B_E0_4_to_E1_4" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="978" layout:y="832"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E1_4_to_E2_4_label" layout:graphicalObject="glyph_B_E1_4_to_E2_4" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="1098" layout:y="832"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E2_4_to_E3_4_label" layout:graphicalObject="glyph_B_E2_4_to_E3_4" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="1218" layout:y="832"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E3_4_to_E4_4_label" layout:graphicalObject="glyph_B_E3_4_to_E4_4" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="1338" layout:y="832"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E4_4_to_E5_4_label" layout:graphicalObject="glyph_B_E4_4_to_E5_4" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="1458" layout:y="832"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_I5_to_A5_label" layout:graphicalObject="glyph_I5_to_A5" layout:originOfText="k_IA">
            <layout:boundingBox><layout:position layout:x="175" layout:y="1020"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A5_H5_to_AH5_label" layout:graphicalObject="glyph_A5_H5_to_AH5" layout:originOfText="k_AH">
            <layout:boundingBox><layout:position layout:x="450" layout:y="1020"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AH5_to_B_H5_label" layout:graphicalObject="glyph_AH5_to_B_H5" layout:originOfText="k_HB">
            <layout:boundingBox><layout:position layout:x="695" layout:y="1020"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E5_5_A5_to_EA5_label" layout:graphicalObject="glyph_E5_5_A5_to_EA5" layout:originOfText="k_AE">
            <layout:boundingBox><layout:position layout:x="150" layout:y="1085"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_EA5_to_E5_5_Astar5_label" layout:graphicalObject="glyph_EA5_to_E5_5_Astar5" layout:originOfText="k_AstarE">
            <layout:boundingBox><layout:position layout:x="150" layout:y="1252"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_Astar5_to_A5_label" layout:graphicalObject="glyph_Astar5_to_A5" layout:originOfText="k_AstarA">
            <layout:boundingBox><layout:position layout:x="317" layout:y="1118"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h0_5_Astar5_to_h_5_label" layout:graphicalObject="glyph_h0_5_Astar5_to_h_5" layout:originOfText="k_Astarh">
            <layout:boundingBox><layout:position layout:x="390" layout:y="1252"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h0_5_to_H5_h0_5_label" layout:graphicalObject="glyph_h0_5_to_H5_h0_5" layout:originOfText="k_leak">
            <layout:boundingBox><layout:position layout:x="475" layout:y="1100"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h_5_to_H5_h_5_label" layout:graphicalObject="glyph_h_5_to_H5_h_5" layout:originOfText="k_h">
            <layout:boundingBox><layout:position layout:x="570" layout:y="1207"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_H5_to_nothing_label" layout:graphicalObject="glyph_H5_to_nothing" layout:originOfText="k_H0">
            <layout:boundingBox><layout:position layout:x="650" layout:y="1125"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E0_5_to_E1_5_label" layout:graphicalObject="glyph_B_E0_5_to_E1_5" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="118" layout:y="1307"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E1_5_to_E2_5_label" layout:graphicalObject="glyph_B_E1_5_to_E2_5" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="238" layout:y="1307"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E2_5_to_E3_5_label" layout:graphicalObject="glyph_B_E2_5_to_E3_5" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="358" layout:y="1307"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E3_5_to_E4_5_label" layout:graphicalObject="glyph_B_E3_5_to_E4_5" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="478" layout:y="1307"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E4_5_to_E5_5_label" layout:graphicalObject="glyph_B_E4_5_to_E5_5" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="598" layout:y="1307"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_to_nothing_label" layout:graphicalObject="glyph_B_to_nothing" layout:originOfText="k_B0">
            <layout:boundingBox><layout:position layout:x="760" layout:y="187"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
        </layout:listOfTextGlyphs>
      </layout:layout>
    </layout:listOfLayouts>
  </model>
</sbml>
