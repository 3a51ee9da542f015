<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" level="3" version="1">
  <model metaid="meta_circuit" id="circuit" substanceUnits="item" timeUnits="second" volumeUnits="litre" areaUnits="square_metre" lengthUnits="metre" extentUnits="item" name="Two layers">
    <notes><body xmlns="http://www.w3.org/1999/xhtml">
        <h1>Two layers</h1>
        <p>Several neurons in one model. Each id begins with the name of its neuron. The signal of first feeds channel 1 of second.</p>
        <p>The design is from J. Fil, N. Dalchau and D. Chu, Programming molecular systems to emulate a learning spiking neuron, ACS Synthetic Biology (2022), doi:10.1021/acssynbio.1c00625.</p>
        <h2>Settings</h2>
        <ul>
          <li>Neuron first: CN on task TC2 (N = 5, m = 5); TC2: boli at 2 Hz; channels 1, 2 fire in that order, 0.0047 s apart (jitter 0.0001 s, pairing probability 1)</li>
          <li>Neuron second: CN on task unbiased (N = 3, m = 1); unbiased: boli at 2 Hz</li>
          <li>Duration: 1 s</li>
          <li>Parameters: as in the file</li>
          <li>Made by: sbmlneuron 0.1.0</li>
        </ul>
        <h2>How to run it</h2>
        <p>Run a time course from 0 to 1 s, and plot the weights first_H1, first_H2, first_H3, first_H4, first_H5, second_H1, second_H2, second_H3. What the neuron has learned is their mean over the last 50% of the run. All input is in the events.</p>
        <p>Roles: the inputs are first_I1, first_I2, first_I3, first_I4, first_I5, second_I1, second_I2, second_I3.</p>
        <p>Amounts are molecules. Use a deterministic solver, or Gillespie's direct method with a fixed output grid.</p>
        <p>Use a tool that runs events, such as COPASI, roadrunner, tellurium, AMICI or bngsim. Myokit and bioscrape ignore them, and give wrong weights without an error. sbmlneuron's --encoding reactions writes a task without events.</p>
        <p>Keep the reaction tick -&gt; tick. It changes nothing, but Gillespie solvers notice an event only when a reaction fires, so without it an idle neuron gets no input.</p>
        <h2>Physical caveats</h2>
        <ul>
          <li>The paper's table is not in detailed balance. The equilibrium constant of A &lt;-&gt; B is 1e5 uncatalysed, and 1e11 through H. A catalyst cannot move an equilibrium, so H stands for a step that uses energy from outside the model, 14 kT each time.</li>
        </ul>
        <p style="font-size:xx-small;color:grey">A copy of the roles, for tools that drop annotations. Keep it. sbmlneuron record: PDNO2WDNN7NTMEH6FMDX7WM35NFG5UQV3UFWBNZJ3R66QBRU36DMBIFFWPCVSIRV SJZOMBPZ565TWSUW6KZLKSMLUIV5EDZJPGSHRTZ5HTPD34GFNBWV3JOCOKD4423L I3HWCOUGKE7RWJMTOSJIZSCW3EOEXNTE3JSY2DTMGOVEENV55BG35KJK4X3GY7ML OSHCVQLA4OWPDIANLCBSAB2N4BCGKBPIDRLLRUNUPCXEGANBIDQDHQNOIED567RZ QFJ3E655GF2BRLNMWXZQDVUIXGD2YUGGMAESSL3YZSWMSJYMEPJUDBJWQRPSN4CK S5RXQM4BS6VKILY2KATIPFYTPBITIY7YZXMY2U2VUXGYNMEVTA22K4XA647GBZJB LDAIULABIFAYTSQZ33TWXPPF74R4AMOML26ILN33IP4IHTTAVZWWSN337B5JUTFH 36GCDN72PFFEIJWT6SY4VPG7TOK3NEZUJOJKPU3DI2NWHLK4NAOHVQX37MM6GVZ3 KRA2MI4OXZLDLOVPBCHFVFIITKULDAIJZUYSQXJC2GUEUZJSRROODH4NF324V2NG AKRMIB3FAIJTJAY7D76QY476H3CWG2CMU2BCV5Y66OYVBETCTLJCKOG3NQFFQTDI P65SDUGAWDF4V3UIBAZ7IMAGN5QQD3EEF2CPFCMIELXGUOSIAVUDY6SAQOHPQWB3 LOAW3AWXHHFF2SZKRQQT3AXNFEQCORGQCVHENTCAJVWGBYH3SPWKHALJZKJJGUZZ JXYZBYPCSIJQ4Q5AVPYN3XGRCXFGJJCN3W2BISWKFRP2O7CUHOPA5RSPA3R2HQKY FYTWMVP3OE3ZSDRHJ4CPAOPKJVY4LX3C4BXTD4FXDD4FWDH4FWDP4FSDP6F2DP2F 6RDYIB7MNGE67I47S72PUBWTXJKJ44STQ76QBYDWHE56TXLPS6F2XM3E4C2NW6UY F2XE2EYBMX4FK5SJJSMYJPVQMXPMHYCLOW5T5T3J7HOC7LOL2GISTOAGDG5FUYOZ T6RPS2OKRWXB3ZI5TKGGHGCOCJ4TTJPCLEZETEVD57E7BBYOIHHGES4SSJSUKDZJ Z2PUKABVXUEBICZPM6S7LODMNIYTZZJDDPLZLDRUJHCEW3NVSGNU3WZTCVL3MDPG 6LI7CJPHLVR3IZDLLNBCQRG6S7XXJBS5CKXWZWPQFHWYALESUJWATSTP3FIBPSXX 5TQF6NLGAED7YUPQG2HXISHVZUH2OLGR6C7FIACHRND7SVAA2MWFBDPJL3ETASHZ MKYDP2CQBLTNG4YLIQXTKA4JUUEYK5K5FSC7NQKKTWHZPZEUG2MC7ZKEWFKFRLPY JONF57DXIOIXZO6SJ3PFZ2ZEKSDQVLDUOZUCME4Y3NJIG4SOOM67F4C25LLYVMUR XJDXZ6BQDPBXTINZVA2M5EERJI4ROHLZG4YB7Q42LYCDVWUDJ3FJDJVRXRQ2UZSU EEFRUUU3GJJAZZ6UOXFNEU3JOOMGCTNBY6FMSB5O5FVA4ZTR43C55QVAM5D6WUWO JSEDBIU37562HOWSTEOHXFXWIQWBDIIOKUHLIBAVQWXWHHMQKYQXL7WQSWCHZ3SH 6SZKJ6SH5ZVEORCRLMR4CQDNZB37G4MUBAJAZIOF3ADSKWRACZVMW6RDWPHFCWLA K36Q73LJ3RFSQTY6OXTW4EPLVOPHNKTM2DFZ2HGCQIG2KF73NBMSMEPSG7QZT246 7YXJAGDUVZ35JWZICH37A24FDM26MUMONPKZJAKC5QJFF4UCTUPSUZG4B3P4E5SJ 67NXQ6CMUONKUBCQB46U5YCQKVXALSCHJFGSDPWKHW7QORONKZSUYAPX7UV25ISE 5BABD5OD4OPYWRHLMGI7PCHME6AS6KMPU3P6ASKEKDW35HPFAPLFRFAZJF3TPTAR X7QEFMEKOZIC4J2UHOWTVVFRQKBY7ADDXRZDEB2MXBKQYPHKQEGDW4WPNVB4AK5V RUNKH5KNO62RDHGKRBMRUR2UDIHVVK6XLJWVU5ES5P4FH25NR4TKJBQKVG244R2D THKBUT5EVZ2WF2JYW35XW2NFFPZOPMCQW6O755SDJYLP33BEQHX2AHNG7VYNUD47 6TB2G7QYMMOWVLPWYCXKI5GOXLBHEHO2DU25S2BGW4YZG64YZEG4ZBH3LGF6JS6T NOI3D52RNULQOELT7IRGV5SWOVCWAHJBHLXBMTTO72I2E5BISS6JCYUYT26R67NV 2IXPEH4F3WAM5S6PIBJX5GESHQRT732QSNIWSPGIZEDTT6JAE4P6JZEDTT6JZZDE PJHTS6M7T7QO56RTLJT35JQSLPVUSOUURHU22OXRT27ZJ5JLTUQPXN4DUJNOYEFR LTWNDXOQQDWVEVYIRYJ5MRSUA5XHR62A7H3YKSV6S2TLW2N6QYNBYWPTXME37G3S 57RUXPIBZBL7H5E57CHD4DN67MEM7JH567WC4CTU7DIUPE5CM6L76AA5GSZXK end</p>
      </body></notes>
    <annotation><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqmodel="http://biomodels.net/model-qualifiers/"><rdf:Description rdf:about="#meta_circuit"><bqmodel:isDescribedBy><rdf:Bag><rdf:li rdf:resource="https://identifiers.org/doi/10.1021/acssynbio.1c00625"/></rdf:Bag></bqmodel:isDescribedBy></rdf:Description></rdf:RDF><sbmlneuron:experiment xmlns:sbmlneuron="urn:sbmlneuron:experiment">{"format_version": 2, "version": "0.1.0", "model": "circuit", "name": "Circuit", "summary": "Several neurons in one model. Each id begins with the name of its neuron. The signal of first feeds channel 1 of second.", "citation": "J. Fil, N. Dalchau and D. Chu, Programming molecular systems to emulate a learning spiking neuron, ACS Synthetic Biology (2022), doi:10.1021/acssynbio.1c00625", "departures": [], "caveats": ["The paper's table is not in detailed balance. The equilibrium constant of A &lt;-&gt; B is 1e5 uncatalysed, and 1e11 through H. A catalyst cannot move an equilibrium, so H stands for a step that uses energy from outside the model, 14 kT each time."], "preset": "", "m": null, "variant": {}, "settings": {}, "roles": {"inputs": ["first_I1", "first_I2", "first_I3", "first_I4", "first_I5", "second_I1", "second_I2", "second_I3"], "weights": ["first_H1", "first_H2", "first_H3", "first_H4", "first_H5", "second_H1", "second_H2", "second_H3"], "state": null, "signal": null, "level": null, "plasticity": ["first_k_AE", "first_k_HE", "first_k_H0", "second_k_AE", "second_k_HE", "second_k_H0"], "needs": [], "threshold": null, "reserves": [], "shows_order": true, "labels": [], "timing": {"frequency": 2.0, "delay": 0.0047, "jitter": 0.0001, "beat": 0.08, "response": 0.1, "close_up": 0.6, "duration": 100.0, "points": 10001, "averaged": 0.5}}, "unit": "molecules", "advice": "", "bolus": "bolus", "input": "task", "phases": [], "expected": null, "encoding": "named", "input_end": 1.0, "input_seed": 1, "at_start": {}, "duration": 1.0, "seed": 1, "title": "Two layers", "author": "", "history": [], "trained_on": [], "members": [{"version": "0.1.0", "model": "first", "name": "CN", "summary": "A chemical neuron. Boli arrive as I and become inputs A, which turn into the state B, faster where their weight H is high. Enough B fills a receptor, and the full receptor turns the inputs still present into weight.", "citation": "J. Fil, N. Dalchau and D. Chu, Programming molecular systems to emulate a learning spiking neuron, ACS Synthetic Biology (2022), doi:10.1021/acssynbio.1c00625", "departures": ["The paper's rate tables are read per millisecond, so each constant here is 1000 times the printed one. As printed, the neuron does not learn temporal correlations; the preset as-printed keeps the printed values.", "The paper gives no system size. Bimolecular constants are divided by Omega, by default 10, which puts the threshold Omega * k_minus / k_plus at 50 molecules.", "The paper gives the bolus only as a fraction of the threshold. The default is 50 molecules: one threshold at Omega = 10, and ten thresholds under the preset as-printed.", "The jitter of correlated boli has a standard deviation of 0.0001 s. The paper prints this as the variance, which would make the jitter larger than the delay."], "caveats": ["The paper's table is not in detailed balance. The equilibrium constant of A &lt;-&gt; B is 1e5 uncatalysed, and 1e11 through H. A catalyst cannot move an equilibrium, so H stands for a step that uses energy from outside the model, 14 kT each time."], "preset": "default", "m": 5, "variant": {}, "settings": {}, "roles": {"inputs": ["first_I1", "first_I2", "first_I3", "first_I4", "first_I5"], "weights": ["first_H1", "first_H2", "first_H3", "first_H4", "first_H5"], "state": "first_B", "signal": "first_E5", "level": 5.0, "plasticity": ["first_k_AE", "first_k_HE", "first_k_H0"], "needs": ["first_k_plus", "first_k_AE", "first_k_EH", "first_E0 + first_E1 + first_E2 + first_E3 + first_E4 + first_E5"], "threshold": "first_Omega * first_k_minus / first_k_plus", "reserves": [], "shows_order": true, "labels": ["A1", "A2", "A3", "A4", "A5"], "timing": {"frequency": 2.0, "delay": 0.0047, "jitter": 0.0001, "beat": 0.08, "response": 0.1, "close_up": 0.6, "duration": 100.0, "points": 10001, "averaged": 0.5}}, "unit": "molecules", "advice": "", "bolus": "first_bolus", "input": "task", "phases": [{"name": "TC2", "start": 0.0, "frequencies": [2.0, 2.0, 2.0, 2.0, 2.0], "correlated": [1, 2], "delay": 0.0047, "jitter": 0.0001, "pairing": 1.0, "beat": 0.08}], "expected": null, "encoding": "named", "input_end": 1.0, "input_seed": 1, "at_start": {}, "duration": 1.0, "seed": 1, "title": "", "author": "", "history": [], "trained_on": [], "members": []}, {"version": "0.1.0", "model": "second", "name": "CN", "summary": "A chemical neuron. Boli arrive as I and become inputs A, which turn into the state B, faster where their weight H is high. Enough B fills a receptor, and the full receptor turns the inputs still present into weight.", "citation": "J. Fil, N. Dalchau and D. Chu, Programming molecular systems to emulate a learning spiking neuron, ACS Synthetic Biology (2022), doi:10.1021/acssynbio.1c00625", "departures": ["The paper's rate tables are read per millisecond, so each constant here is 1000 times the printed one. As printed, the neuron does not learn temporal correlations; the preset as-printed keeps the printed values.", "The paper gives no system size. Bimolecular constants are divided by Omega, by default 10, which puts the threshold Omega * k_minus / k_plus at 50 molecules.", "The paper gives the bolus only as a fraction of the threshold. The default is 50 molecules: one threshold at Omega = 10, and ten thresholds under the preset as-printed.", "The jitter of correlated boli has a standard deviation of 0.0001 s. The paper prints this as the variance, which would make the jitter larger than the delay."], "caveats": ["The paper's table is not in detailed balance. The equilibrium constant of A &lt;-&gt; B is 1e5 uncatalysed, and 1e11 through H. A catalyst cannot move an equilibrium, so H stands for a step that uses energy from outside the model, 14 kT each time."], "preset": "default", "m": 1, "variant": {}, "settings": {}, "roles": {"inputs": ["second_I1", "second_I2", "second_I3"], "weights": ["second_H1", "second_H2", "second_H3"], "state": "second_B", "signal": "second_E1", "level": 15.0, "plasticity": ["second_k_AE", "second_k_HE", "second_k_H0"], "needs": ["second_k_plus", "second_k_AE", "second_k_EH", "second_E0 + second_E1"], "threshold": "second_Omega * 5000.0 / second_k_plus", "reserves": [], "shows_order": true, "labels": ["A1", "A2", "A3"], "timing": {"frequency": 2.0, "delay": 0.0047, "jitter": 0.0001, "beat": 0.08, "response": 0.1, "close_up": 0.6, "duration": 100.0, "points": 10001, "averaged": 0.5}}, "unit": "molecules", "advice": "", "bolus": "second_bolus", "input": "task", "phases": [{"name": "unbiased", "start": 0.0, "frequencies": [2.0, 2.0, 2.0], "correlated": [], "delay": 0.0047, "jitter": 0.0001, "pairing": 1.0, "beat": 0.08}], "expected": [{"name": "FB1", "start": 0.0, "frequencies": [4.0, 2.0, 2.0], "correlated": [], "delay": 0.0047, "jitter": 0.0001, "pairing": 1.0, "beat": 0.08}], "encoding": "named", "input_end": 1.0, "input_seed": 1000000008, "at_start": {}, "duration": 1.0, "seed": 1000000008, "title": "", "author": "", "history": [], "trained_on": [], "members": []}]}</sbmlneuron:experiment></annotation>
    <listOfUnitDefinitions>
      <unitDefinition xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" id="square_metre">
        <listOfUnits>
          <unit kind="metre" exponent="2" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" id="per_second">
        <listOfUnits>
          <unit kind="second" exponent="-1" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
    </listOfUnitDefinitions>
    <listOfCompartments>
      <compartment xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000290" id="first_cell" name="first_cell" spatialDimensions="3" size="1" units="litre" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">The well-mixed volume</p></notes>
      </compartment>
      <compartment xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000290" id="second_cell" name="second_cell" spatialDimensions="3" size="1" units="litre" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">The well-mixed volume</p></notes>
      </compartment>
    </listOfCompartments>
    <listOfSpecies>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000247" id="first_H1" name="first_H1" compartment="first_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Weight of channel 1</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000247" id="first_H2" name="first_H2" compartment="first_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Weight of channel 2</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000247" id="first_H3" name="first_H3" compartment="first_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Weight of channel 3</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000247" id="first_H4" name="first_H4" compartment="first_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Weight of channel 4</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000247" id="first_H5" name="first_H5" compartment="first_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Weight of channel 5</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000247" id="first_B" name="first_B" compartment="first_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Internal state</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000252" id="first_E0" name="first_E0" compartment="first_cell" initialAmount="40" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Free receptor</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000253" id="first_E1" name="first_E1" compartment="first_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Receptor with 1 B bound</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000253" id="first_E2" name="first_E2" compartment="first_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Receptor with 2 B bound</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000253" id="first_E3" name="first_E3" compartment="first_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Receptor with 3 B bound</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000253" id="first_E4" name="first_E4" compartment="first_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Receptor with 4 B bound</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000253" id="first_E5" name="first_E5" compartment="first_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Learning signal: full receptor</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000247" id="first_A1" name="first_A1" compartment="first_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 1</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000247" id="first_A2" name="first_A2" compartment="first_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 2</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000247" id="first_A3" name="first_A3" compartment="first_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 3</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000247" id="first_A4" name="first_A4" compartment="first_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 4</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000247" id="first_A5" name="first_A5" compartment="first_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 5</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000247" id="first_I1" name="first_I1" compartment="first_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Precursor of input 1, which receives its boli</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000247" id="first_I2" name="first_I2" compartment="first_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Precursor of input 2, which receives its boli</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000247" id="first_I3" name="first_I3" compartment="first_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Precursor of input 3, which receives its boli</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000247" id="first_I4" name="first_I4" compartment="first_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Precursor of input 4, which receives its boli</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000247" id="first_I5" name="first_I5" compartment="first_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Precursor of input 5, which receives its boli</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000253" id="first_AE1" name="first_AE1" compartment="first_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 1 bound to the learning signal</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000253" id="first_AE2" name="first_AE2" compartment="first_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 2 bound to the learning signal</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000253" id="first_AE3" name="first_AE3" compartment="first_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 3 bound to the learning signal</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000253" id="first_AE4" name="first_AE4" compartment="first_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 4 bound to the learning signal</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000253" id="first_AE5" name="first_AE5" compartment="first_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 5 bound to the learning signal</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000253" id="first_AH1" name="first_AH1" compartment="first_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 1 bound to its weight</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000253" id="first_AH2" name="first_AH2" compartment="first_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 2 bound to its weight</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000253" id="first_AH3" name="first_AH3" compartment="first_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 3 bound to its weight</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000253" id="first_AH4" name="first_AH4" compartment="first_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 4 bound to its weight</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000253" id="first_AH5" name="first_AH5" compartment="first_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 5 bound to its weight</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000247" id="first_tick" name="first_tick" compartment="first_cell" initialAmount="1" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Drives the clock reaction, and takes no part in the neuron</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000247" id="second_H1" name="second_H1" compartment="second_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Weight of channel 1</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000247" id="second_H2" name="second_H2" compartment="second_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Weight of channel 2</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000247" id="second_H3" name="second_H3" compartment="second_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Weight of channel 3</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000247" id="second_B" name="second_B" compartment="second_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Internal state</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000252" id="second_E0" name="second_E0" compartment="second_cell" initialAmount="40" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Free receptor</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000253" id="second_E1" name="second_E1" compartment="second_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Learning signal: full receptor</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000247" id="second_A1" name="second_A1" compartment="second_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 1</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000247" id="second_A2" name="second_A2" compartment="second_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 2</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000247" id="second_A3" name="second_A3" compartment="second_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 3</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000247" id="second_I1" name="second_I1" compartment="second_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Precursor of input 1, which receives its boli</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000247" id="second_I2" name="second_I2" compartment="second_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Precursor of input 2, which receives its boli</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000247" id="second_I3" name="second_I3" compartment="second_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Precursor of input 3, which receives its boli</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000253" id="second_AE1" name="second_AE1" compartment="second_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 1 bound to the learning signal</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000253" id="second_AE2" name="second_AE2" compartment="second_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 2 bound to the learning signal</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000253" id="second_AE3" name="second_AE3" compartment="second_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 3 bound to the learning signal</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000253" id="second_AH1" name="second_AH1" compartment="second_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 1 bound to its weight</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000253" id="second_AH2" name="second_AH2" compartment="second_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 2 bound to its weight</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000253" id="second_AH3" name="second_AH3" compartment="second_cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 3 bound to its weight</p></notes>
      </species>
      <species xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000247" id="second_tick" name="second_tick" compartment="second_cell" initialAmount="1" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Drives the clock reaction, and takes no part in the neuron</p></notes>
      </species>
    </listOfSpecies>
    <listOfParameters>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000153" id="first_k_IA" name="first_k_IA" value="10000" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Precursor I becomes input A</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000156" id="first_k_AI" name="first_k_AI" value="0.001" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Reverse of k_IA</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000153" id="first_k_AB" name="first_k_AB" value="100" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input A becomes state B, uncatalysed</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000156" id="first_k_BA" name="first_k_BA" value="0.001" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Reverse of k_AB</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000153" id="first_k_plus" name="first_k_plus" value="1000" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">B binds a receptor</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000156" id="first_k_minus" name="first_k_minus" value="5000" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">B leaves a receptor that is not full</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000156" id="first_k_minus_last" name="first_k_minus_last" value="500" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">B leaves a full receptor</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000153" id="first_k_AE" name="first_k_AE" value="50" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">A binds the learning signal</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000156" id="first_k_EA" name="first_k_EA" value="0.001" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Reverse of k_AE</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000153" id="first_k_EH" name="first_k_EH" value="100000" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">The learning signal releases A as weight H</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000156" id="first_k_HE" name="first_k_HE" value="0.001" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Reverse of k_EH</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000153" id="first_k_AH" name="first_k_AH" value="1" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">A binds its weight H</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000156" id="first_k_HA" name="first_k_HA" value="0.001" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Reverse of k_AH</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000153" id="first_k_HB" name="first_k_HB" value="100000" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">H releases A as state B</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000156" id="first_k_BH" name="first_k_BH" value="0.001" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Reverse of k_HB</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000153" id="first_k_H0" name="first_k_H0" value="0.3" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Leak of the weights</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000153" id="first_k_B0" name="first_k_B0" value="100" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Leak of the state B</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000002" id="first_Omega" name="first_Omega" value="10" units="item" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">System size: divides every bimolecular constant</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000002" id="first_bolus" name="first_bolus" value="50" units="item" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Size of one bolus (β)</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000153" id="first_k_clock" name="first_k_clock" value="10000" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Clock reaction that makes other tools' Gillespie solvers notice events</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000002" id="first_delivered_1" name="first_delivered_1" value="0" units="dimensionless" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Boli delivered to channel 1 after t = 0</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000002" id="first_delivered_2" name="first_delivered_2" value="0" units="dimensionless" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Boli delivered to channel 2 after t = 0</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000002" id="first_delivered_3" name="first_delivered_3" value="0" units="dimensionless" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Boli delivered to channel 3 after t = 0</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000002" id="first_delivered_4" name="first_delivered_4" value="0" units="dimensionless" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Boli delivered to channel 4 after t = 0</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000002" id="first_delivered_5" name="first_delivered_5" value="0" units="dimensionless" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Boli delivered to channel 5 after t = 0</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000153" id="second_k_IA" name="second_k_IA" value="10000" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Precursor I becomes input A</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000156" id="second_k_AI" name="second_k_AI" value="0.001" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Reverse of k_IA</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000153" id="second_k_AB" name="second_k_AB" value="100" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input A becomes state B, uncatalysed</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000156" id="second_k_BA" name="second_k_BA" value="0.001" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Reverse of k_AB</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000153" id="second_k_plus" name="second_k_plus" value="1000" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">B binds a receptor</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000156" id="second_k_minus_last" name="second_k_minus_last" value="500" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">B leaves a full receptor</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000153" id="second_k_AE" name="second_k_AE" value="50" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">A binds the learning signal</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000156" id="second_k_EA" name="second_k_EA" value="0.001" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Reverse of k_AE</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000153" id="second_k_EH" name="second_k_EH" value="100000" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">The learning signal releases A as weight H</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000156" id="second_k_HE" name="second_k_HE" value="0.001" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Reverse of k_EH</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000153" id="second_k_AH" name="second_k_AH" value="1" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">A binds its weight H</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000156" id="second_k_HA" name="second_k_HA" value="0.001" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Reverse of k_AH</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000153" id="second_k_HB" name="second_k_HB" value="100000" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">H releases A as state B</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000156" id="second_k_BH" name="second_k_BH" value="0.001" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Reverse of k_HB</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000153" id="second_k_H0" name="second_k_H0" value="0.3" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Leak of the weights</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000153" id="second_k_B0" name="second_k_B0" value="100" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Leak of the state B</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000002" id="second_Omega" name="second_Omega" value="10" units="item" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">System size: divides every bimolecular constant</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000002" id="second_bolus" name="second_bolus" value="50" units="item" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Size of one bolus (β)</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000153" id="second_k_clock" name="second_k_clock" value="10000" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Clock reaction that makes other tools' Gillespie solvers notice events</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000002" id="second_delivered_1" name="second_delivered_1" value="0" units="dimensionless" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Boli delivered to channel 1 after t = 0</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000002" id="second_delivered_2" name="second_delivered_2" value="0" units="dimensionless" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Boli delivered to channel 2 after t = 0</p></notes>
      </parameter>
      <parameter xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000002" id="second_delivered_3" name="second_delivered_3" value="0" units="dimensionless" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Boli delivered to channel 3 after t = 0</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="k_first_to_second_1" name="k_first_to_second_1" value="3000" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">The signal of first makes input 1 of second</p></notes>
      </parameter>
    </listOfParameters>
    <listOfReactions>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000182" id="first_I1_to_A1" name="first_I1_to_A1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_I1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_A1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_IA </ci><ci> first_I1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000182" id="first_A1_to_I1" name="first_A1_to_I1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_A1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_I1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_AI </ci><ci> first_A1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000182" id="first_A1_to_B" name="first_A1_to_B" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_A1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_AB </ci><ci> first_A1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000182" id="first_B_to_A1" name="first_B_to_A1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_A1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_BA </ci><ci> first_B </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="first_A1_E5_to_AE1" name="first_A1_E5_to_AE1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_A1" stoichiometry="1" constant="true"/>
          <speciesReference species="first_E5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_AE1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> first_k_AE </ci><ci> first_A1 </ci><ci> first_E5 </ci></apply><ci> first_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="first_AE1_to_A1_E5" name="first_AE1_to_A1_E5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_AE1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_A1" stoichiometry="1" constant="true"/>
          <speciesReference species="first_E5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_EA </ci><ci> first_AE1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="first_AE1_to_H1_E5" name="first_AE1_to_H1_E5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_AE1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_H1" stoichiometry="1" constant="true"/>
          <speciesReference species="first_E5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_EH </ci><ci> first_AE1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="first_H1_E5_to_AE1" name="first_H1_E5_to_AE1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_H1" stoichiometry="1" constant="true"/>
          <speciesReference species="first_E5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_AE1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> first_k_HE </ci><ci> first_H1 </ci><ci> first_E5 </ci></apply><ci> first_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="first_A1_H1_to_AH1" name="first_A1_H1_to_AH1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_A1" stoichiometry="1" constant="true"/>
          <speciesReference species="first_H1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_AH1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> first_k_AH </ci><ci> first_A1 </ci><ci> first_H1 </ci></apply><ci> first_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="first_AH1_to_A1_H1" name="first_AH1_to_A1_H1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_AH1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_A1" stoichiometry="1" constant="true"/>
          <speciesReference species="first_H1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_HA </ci><ci> first_AH1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="first_AH1_to_B_H1" name="first_AH1_to_B_H1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_AH1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_B" stoichiometry="1" constant="true"/>
          <speciesReference species="first_H1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_HB </ci><ci> first_AH1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="first_B_H1_to_AH1" name="first_B_H1_to_AH1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_B" stoichiometry="1" constant="true"/>
          <speciesReference species="first_H1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_AH1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> first_k_BH </ci><ci> first_B </ci><ci> first_H1 </ci></apply><ci> first_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000179" id="first_H1_to_nothing" name="first_H1_to_nothing" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_H1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_H0 </ci><ci> first_H1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000182" id="first_I2_to_A2" name="first_I2_to_A2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_I2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_IA </ci><ci> first_I2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000182" id="first_A2_to_I2" name="first_A2_to_I2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_A2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_I2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_AI </ci><ci> first_A2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000182" id="first_A2_to_B" name="first_A2_to_B" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_A2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_AB </ci><ci> first_A2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000182" id="first_B_to_A2" name="first_B_to_A2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_BA </ci><ci> first_B </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="first_A2_E5_to_AE2" name="first_A2_E5_to_AE2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_A2" stoichiometry="1" constant="true"/>
          <speciesReference species="first_E5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_AE2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> first_k_AE </ci><ci> first_A2 </ci><ci> first_E5 </ci></apply><ci> first_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="first_AE2_to_A2_E5" name="first_AE2_to_A2_E5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_AE2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_A2" stoichiometry="1" constant="true"/>
          <speciesReference species="first_E5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_EA </ci><ci> first_AE2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="first_AE2_to_H2_E5" name="first_AE2_to_H2_E5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_AE2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_H2" stoichiometry="1" constant="true"/>
          <speciesReference species="first_E5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_EH </ci><ci> first_AE2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="first_H2_E5_to_AE2" name="first_H2_E5_to_AE2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_H2" stoichiometry="1" constant="true"/>
          <speciesReference species="first_E5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_AE2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> first_k_HE </ci><ci> first_H2 </ci><ci> first_E5 </ci></apply><ci> first_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="first_A2_H2_to_AH2" name="first_A2_H2_to_AH2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_A2" stoichiometry="1" constant="true"/>
          <speciesReference species="first_H2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_AH2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> first_k_AH </ci><ci> first_A2 </ci><ci> first_H2 </ci></apply><ci> first_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="first_AH2_to_A2_H2" name="first_AH2_to_A2_H2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_AH2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_A2" stoichiometry="1" constant="true"/>
          <speciesReference species="first_H2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_HA </ci><ci> first_AH2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="first_AH2_to_B_H2" name="first_AH2_to_B_H2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_AH2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_B" stoichiometry="1" constant="true"/>
          <speciesReference species="first_H2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_HB </ci><ci> first_AH2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="first_B_H2_to_AH2" name="first_B_H2_to_AH2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_B" stoichiometry="1" constant="true"/>
          <speciesReference species="first_H2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_AH2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> first_k_BH </ci><ci> first_B </ci><ci> first_H2 </ci></apply><ci> first_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000179" id="first_H2_to_nothing" name="first_H2_to_nothing" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_H2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_H0 </ci><ci> first_H2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000182" id="first_I3_to_A3" name="first_I3_to_A3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_I3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_A3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_IA </ci><ci> first_I3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000182" id="first_A3_to_I3" name="first_A3_to_I3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_A3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_I3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_AI </ci><ci> first_A3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000182" id="first_A3_to_B" name="first_A3_to_B" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_A3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_AB </ci><ci> first_A3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000182" id="first_B_to_A3" name="first_B_to_A3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_A3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_BA </ci><ci> first_B </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="first_A3_E5_to_AE3" name="first_A3_E5_to_AE3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_A3" stoichiometry="1" constant="true"/>
          <speciesReference species="first_E5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_AE3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> first_k_AE </ci><ci> first_A3 </ci><ci> first_E5 </ci></apply><ci> first_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="first_AE3_to_A3_E5" name="first_AE3_to_A3_E5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_AE3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_A3" stoichiometry="1" constant="true"/>
          <speciesReference species="first_E5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_EA </ci><ci> first_AE3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="first_AE3_to_H3_E5" name="first_AE3_to_H3_E5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_AE3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_H3" stoichiometry="1" constant="true"/>
          <speciesReference species="first_E5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_EH </ci><ci> first_AE3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="first_H3_E5_to_AE3" name="first_H3_E5_to_AE3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_H3" stoichiometry="1" constant="true"/>
          <speciesReference species="first_E5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_AE3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> first_k_HE </ci><ci> first_H3 </ci><ci> first_E5 </ci></apply><ci> first_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="first_A3_H3_to_AH3" name="first_A3_H3_to_AH3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_A3" stoichiometry="1" constant="true"/>
          <speciesReference species="first_H3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_AH3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> first_k_AH </ci><ci> first_A3 </ci><ci> first_H3 </ci></apply><ci> first_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="first_AH3_to_A3_H3" name="first_AH3_to_A3_H3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_AH3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_A3" stoichiometry="1" constant="true"/>
          <speciesReference species="first_H3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_HA </ci><ci> first_AH3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="first_AH3_to_B_H3" name="first_AH3_to_B_H3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_AH3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_B" stoichiometry="1" constant="true"/>
          <speciesReference species="first_H3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_HB </ci><ci> first_AH3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="first_B_H3_to_AH3" name="first_B_H3_to_AH3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_B" stoichiometry="1" constant="true"/>
          <speciesReference species="first_H3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_AH3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> first_k_BH </ci><ci> first_B </ci><ci> first_H3 </ci></apply><ci> first_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000179" id="first_H3_to_nothing" name="first_H3_to_nothing" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_H3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_H0 </ci><ci> first_H3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000182" id="first_I4_to_A4" name="first_I4_to_A4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_I4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_A4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_IA </ci><ci> first_I4 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000182" id="first_A4_to_I4" name="first_A4_to_I4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_A4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_I4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_AI </ci><ci> first_A4 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000182" id="first_A4_to_B" name="first_A4_to_B" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_A4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_AB </ci><ci> first_A4 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000182" id="first_B_to_A4" name="first_B_to_A4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_A4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_BA </ci><ci> first_B </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="first_A4_E5_to_AE4" name="first_A4_E5_to_AE4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_A4" stoichiometry="1" constant="true"/>
          <speciesReference species="first_E5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_AE4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> first_k_AE </ci><ci> first_A4 </ci><ci> first_E5 </ci></apply><ci> first_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="first_AE4_to_A4_E5" name="first_AE4_to_A4_E5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_AE4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_A4" stoichiometry="1" constant="true"/>
          <speciesReference species="first_E5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_EA </ci><ci> first_AE4 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="first_AE4_to_H4_E5" name="first_AE4_to_H4_E5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_AE4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_H4" stoichiometry="1" constant="true"/>
          <speciesReference species="first_E5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_EH </ci><ci> first_AE4 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="first_H4_E5_to_AE4" name="first_H4_E5_to_AE4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_H4" stoichiometry="1" constant="true"/>
          <speciesReference species="first_E5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_AE4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> first_k_HE </ci><ci> first_H4 </ci><ci> first_E5 </ci></apply><ci> first_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="first_A4_H4_to_AH4" name="first_A4_H4_to_AH4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_A4" stoichiometry="1" constant="true"/>
          <speciesReference species="first_H4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_AH4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> first_k_AH </ci><ci> first_A4 </ci><ci> first_H4 </ci></apply><ci> first_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="first_AH4_to_A4_H4" name="first_AH4_to_A4_H4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_AH4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_A4" stoichiometry="1" constant="true"/>
          <speciesReference species="first_H4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_HA </ci><ci> first_AH4 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="first_AH4_to_B_H4" name="first_AH4_to_B_H4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_AH4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_B" stoichiometry="1" constant="true"/>
          <speciesReference species="first_H4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_HB </ci><ci> first_AH4 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="first_B_H4_to_AH4" name="first_B_H4_to_AH4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_B" stoichiometry="1" constant="true"/>
          <speciesReference species="first_H4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_AH4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> first_k_BH </ci><ci> first_B </ci><ci> first_H4 </ci></apply><ci> first_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000179" id="first_H4_to_nothing" name="first_H4_to_nothing" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_H4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_H0 </ci><ci> first_H4 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000182" id="first_I5_to_A5" name="first_I5_to_A5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_I5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_A5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_IA </ci><ci> first_I5 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000182" id="first_A5_to_I5" name="first_A5_to_I5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_A5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_I5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_AI </ci><ci> first_A5 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000182" id="first_A5_to_B" name="first_A5_to_B" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_A5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_AB </ci><ci> first_A5 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000182" id="first_B_to_A5" name="first_B_to_A5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_A5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_BA </ci><ci> first_B </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="first_A5_E5_to_AE5" name="first_A5_E5_to_AE5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_A5" stoichiometry="1" constant="true"/>
          <speciesReference species="first_E5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_AE5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> first_k_AE </ci><ci> first_A5 </ci><ci> first_E5 </ci></apply><ci> first_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="first_AE5_to_A5_E5" name="first_AE5_to_A5_E5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_AE5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_A5" stoichiometry="1" constant="true"/>
          <speciesReference species="first_E5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_EA </ci><ci> first_AE5 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="first_AE5_to_H5_E5" name="first_AE5_to_H5_E5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_AE5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_H5" stoichiometry="1" constant="true"/>
          <speciesReference species="first_E5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_EH </ci><ci> first_AE5 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="first_H5_E5_to_AE5" name="first_H5_E5_to_AE5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_H5" stoichiometry="1" constant="true"/>
          <speciesReference species="first_E5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_AE5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> first_k_HE </ci><ci> first_H5 </ci><ci> first_E5 </ci></apply><ci> first_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="first_A5_H5_to_AH5" name="first_A5_H5_to_AH5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_A5" stoichiometry="1" constant="true"/>
          <speciesReference species="first_H5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_AH5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> first_k_AH </ci><ci> first_A5 </ci><ci> first_H5 </ci></apply><ci> first_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="first_AH5_to_A5_H5" name="first_AH5_to_A5_H5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_AH5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_A5" stoichiometry="1" constant="true"/>
          <speciesReference species="first_H5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_HA </ci><ci> first_AH5 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="first_AH5_to_B_H5" name="first_AH5_to_B_H5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_AH5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_B" stoichiometry="1" constant="true"/>
          <speciesReference species="first_H5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_HB </ci><ci> first_AH5 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="first_B_H5_to_AH5" name="first_B_H5_to_AH5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_B" stoichiometry="1" constant="true"/>
          <speciesReference species="first_H5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_AH5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> first_k_BH </ci><ci> first_B </ci><ci> first_H5 </ci></apply><ci> first_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000179" id="first_H5_to_nothing" name="first_H5_to_nothing" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_H5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_H0 </ci><ci> first_H5 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="first_B_E0_to_E1" name="first_B_E0_to_E1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_B" stoichiometry="1" constant="true"/>
          <speciesReference species="first_E0" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_E1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> first_k_plus </ci><ci> first_B </ci><ci> first_E0 </ci></apply><ci> first_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="first_E1_to_B_E0" name="first_E1_to_B_E0" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_E1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_B" stoichiometry="1" constant="true"/>
          <speciesReference species="first_E0" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_minus </ci><ci> first_E1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="first_B_E1_to_E2" name="first_B_E1_to_E2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_B" stoichiometry="1" constant="true"/>
          <speciesReference species="first_E1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_E2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> first_k_plus </ci><ci> first_B </ci><ci> first_E1 </ci></apply><ci> first_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="first_E2_to_B_E1" name="first_E2_to_B_E1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_E2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_B" stoichiometry="1" constant="true"/>
          <speciesReference species="first_E1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_minus </ci><ci> first_E2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="first_B_E2_to_E3" name="first_B_E2_to_E3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_B" stoichiometry="1" constant="true"/>
          <speciesReference species="first_E2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_E3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> first_k_plus </ci><ci> first_B </ci><ci> first_E2 </ci></apply><ci> first_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="first_E3_to_B_E2" name="first_E3_to_B_E2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_E3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_B" stoichiometry="1" constant="true"/>
          <speciesReference species="first_E2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_minus </ci><ci> first_E3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="first_B_E3_to_E4" name="first_B_E3_to_E4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_B" stoichiometry="1" constant="true"/>
          <speciesReference species="first_E3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_E4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> first_k_plus </ci><ci> first_B </ci><ci> first_E3 </ci></apply><ci> first_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="first_E4_to_B_E3" name="first_E4_to_B_E3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_E4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_B" stoichiometry="1" constant="true"/>
          <speciesReference species="first_E3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_minus </ci><ci> first_E4 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="first_B_E4_to_E5" name="first_B_E4_to_E5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_B" stoichiometry="1" constant="true"/>
          <speciesReference species="first_E4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_E5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> first_k_plus </ci><ci> first_B </ci><ci> first_E4 </ci></apply><ci> first_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="first_E5_to_B_E4" name="first_E5_to_B_E4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_E5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_B" stoichiometry="1" constant="true"/>
          <speciesReference species="first_E4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_minus_last </ci><ci> first_E5 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000179" id="first_B_to_nothing" name="first_B_to_nothing" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_B0 </ci><ci> first_B </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000176" id="first_tick_to_tick" name="first_tick_to_tick" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_tick" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_tick" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> first_k_clock </ci><ci> first_tick </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000182" id="second_I1_to_A1" name="second_I1_to_A1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_I1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_A1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> second_k_IA </ci><ci> second_I1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000182" id="second_A1_to_I1" name="second_A1_to_I1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_A1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_I1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> second_k_AI </ci><ci> second_A1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000182" id="second_A1_to_B" name="second_A1_to_B" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_A1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> second_k_AB </ci><ci> second_A1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000182" id="second_B_to_A1" name="second_B_to_A1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_A1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> second_k_BA </ci><ci> second_B </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="second_A1_E1_to_AE1" name="second_A1_E1_to_AE1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_A1" stoichiometry="1" constant="true"/>
          <speciesReference species="second_E1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_AE1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> second_k_AE </ci><ci> second_A1 </ci><ci> second_E1 </ci></apply><ci> second_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="second_AE1_to_A1_E1" name="second_AE1_to_A1_E1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_AE1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_A1" stoichiometry="1" constant="true"/>
          <speciesReference species="second_E1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> second_k_EA </ci><ci> second_AE1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="second_AE1_to_H1_E1" name="second_AE1_to_H1_E1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_AE1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_H1" stoichiometry="1" constant="true"/>
          <speciesReference species="second_E1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> second_k_EH </ci><ci> second_AE1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="second_H1_E1_to_AE1" name="second_H1_E1_to_AE1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_H1" stoichiometry="1" constant="true"/>
          <speciesReference species="second_E1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_AE1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> second_k_HE </ci><ci> second_H1 </ci><ci> second_E1 </ci></apply><ci> second_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="second_A1_H1_to_AH1" name="second_A1_H1_to_AH1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_A1" stoichiometry="1" constant="true"/>
          <speciesReference species="second_H1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_AH1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> second_k_AH </ci><ci> second_A1 </ci><ci> second_H1 </ci></apply><ci> second_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="second_AH1_to_A1_H1" name="second_AH1_to_A1_H1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_AH1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_A1" stoichiometry="1" constant="true"/>
          <speciesReference species="second_H1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> second_k_HA </ci><ci> second_AH1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="second_AH1_to_B_H1" name="second_AH1_to_B_H1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_AH1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_B" stoichiometry="1" constant="true"/>
          <speciesReference species="second_H1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> second_k_HB </ci><ci> second_AH1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="second_B_H1_to_AH1" name="second_B_H1_to_AH1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_B" stoichiometry="1" constant="true"/>
          <speciesReference species="second_H1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_AH1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> second_k_BH </ci><ci> second_B </ci><ci> second_H1 </ci></apply><ci> second_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000179" id="second_H1_to_nothing" name="second_H1_to_nothing" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_H1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> second_k_H0 </ci><ci> second_H1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000182" id="second_I2_to_A2" name="second_I2_to_A2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_I2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> second_k_IA </ci><ci> second_I2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000182" id="second_A2_to_I2" name="second_A2_to_I2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_A2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_I2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> second_k_AI </ci><ci> second_A2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000182" id="second_A2_to_B" name="second_A2_to_B" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_A2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> second_k_AB </ci><ci> second_A2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000182" id="second_B_to_A2" name="second_B_to_A2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> second_k_BA </ci><ci> second_B </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="second_A2_E1_to_AE2" name="second_A2_E1_to_AE2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_A2" stoichiometry="1" constant="true"/>
          <speciesReference species="second_E1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_AE2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> second_k_AE </ci><ci> second_A2 </ci><ci> second_E1 </ci></apply><ci> second_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="second_AE2_to_A2_E1" name="second_AE2_to_A2_E1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_AE2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_A2" stoichiometry="1" constant="true"/>
          <speciesReference species="second_E1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> second_k_EA </ci><ci> second_AE2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="second_AE2_to_H2_E1" name="second_AE2_to_H2_E1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_AE2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_H2" stoichiometry="1" constant="true"/>
          <speciesReference species="second_E1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> second_k_EH </ci><ci> second_AE2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="second_H2_E1_to_AE2" name="second_H2_E1_to_AE2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_H2" stoichiometry="1" constant="true"/>
          <speciesReference species="second_E1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_AE2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> second_k_HE </ci><ci> second_H2 </ci><ci> second_E1 </ci></apply><ci> second_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="second_A2_H2_to_AH2" name="second_A2_H2_to_AH2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_A2" stoichiometry="1" constant="true"/>
          <speciesReference species="second_H2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_AH2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> second_k_AH </ci><ci> second_A2 </ci><ci> second_H2 </ci></apply><ci> second_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="second_AH2_to_A2_H2" name="second_AH2_to_A2_H2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_AH2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_A2" stoichiometry="1" constant="true"/>
          <speciesReference species="second_H2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> second_k_HA </ci><ci> second_AH2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="second_AH2_to_B_H2" name="second_AH2_to_B_H2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_AH2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_B" stoichiometry="1" constant="true"/>
          <speciesReference species="second_H2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> second_k_HB </ci><ci> second_AH2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="second_B_H2_to_AH2" name="second_B_H2_to_AH2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_B" stoichiometry="1" constant="true"/>
          <speciesReference species="second_H2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_AH2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> second_k_BH </ci><ci> second_B </ci><ci> second_H2 </ci></apply><ci> second_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000179" id="second_H2_to_nothing" name="second_H2_to_nothing" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_H2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> second_k_H0 </ci><ci> second_H2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000182" id="second_I3_to_A3" name="second_I3_to_A3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_I3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_A3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> second_k_IA </ci><ci> second_I3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000182" id="second_A3_to_I3" name="second_A3_to_I3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_A3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_I3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> second_k_AI </ci><ci> second_A3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000182" id="second_A3_to_B" name="second_A3_to_B" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_A3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> second_k_AB </ci><ci> second_A3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000182" id="second_B_to_A3" name="second_B_to_A3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_A3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> second_k_BA </ci><ci> second_B </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="second_A3_E1_to_AE3" name="second_A3_E1_to_AE3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_A3" stoichiometry="1" constant="true"/>
          <speciesReference species="second_E1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_AE3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> second_k_AE </ci><ci> second_A3 </ci><ci> second_E1 </ci></apply><ci> second_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="second_AE3_to_A3_E1" name="second_AE3_to_A3_E1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_AE3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_A3" stoichiometry="1" constant="true"/>
          <speciesReference species="second_E1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> second_k_EA </ci><ci> second_AE3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="second_AE3_to_H3_E1" name="second_AE3_to_H3_E1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_AE3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_H3" stoichiometry="1" constant="true"/>
          <speciesReference species="second_E1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> second_k_EH </ci><ci> second_AE3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="second_H3_E1_to_AE3" name="second_H3_E1_to_AE3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_H3" stoichiometry="1" constant="true"/>
          <speciesReference species="second_E1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_AE3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> second_k_HE </ci><ci> second_H3 </ci><ci> second_E1 </ci></apply><ci> second_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="second_A3_H3_to_AH3" name="second_A3_H3_to_AH3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_A3" stoichiometry="1" constant="true"/>
          <speciesReference species="second_H3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_AH3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> second_k_AH </ci><ci> second_A3 </ci><ci> second_H3 </ci></apply><ci> second_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="second_AH3_to_A3_H3" name="second_AH3_to_A3_H3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_AH3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_A3" stoichiometry="1" constant="true"/>
          <speciesReference species="second_H3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> second_k_HA </ci><ci> second_AH3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="second_AH3_to_B_H3" name="second_AH3_to_B_H3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_AH3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_B" stoichiometry="1" constant="true"/>
          <speciesReference species="second_H3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> second_k_HB </ci><ci> second_AH3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="second_B_H3_to_AH3" name="second_B_H3_to_AH3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_B" stoichiometry="1" constant="true"/>
          <speciesReference species="second_H3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_AH3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> second_k_BH </ci><ci> second_B </ci><ci> second_H3 </ci></apply><ci> second_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000179" id="second_H3_to_nothing" name="second_H3_to_nothing" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_H3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> second_k_H0 </ci><ci> second_H3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000177" id="second_B_E0_to_E1" name="second_B_E0_to_E1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_B" stoichiometry="1" constant="true"/>
          <speciesReference species="second_E0" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_E1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> second_k_plus </ci><ci> second_B </ci><ci> second_E0 </ci></apply><ci> second_Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000180" id="second_E1_to_B_E0" name="second_E1_to_B_E0" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_E1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_B" stoichiometry="1" constant="true"/>
          <speciesReference species="second_E0" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> second_k_minus_last </ci><ci> second_E1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000179" id="second_B_to_nothing" name="second_B_to_nothing" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> second_k_B0 </ci><ci> second_B </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" sboTerm="SBO:0000176" id="second_tick_to_tick" name="second_tick_to_tick" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="second_tick" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="second_tick" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> second_k_clock </ci><ci> second_tick </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000182" id="first_E5_makes_second_I1" name="first_E5_makes_second_I1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="first_E5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="first_E5" stoichiometry="1" constant="true"/>
          <speciesReference species="second_I1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_first_to_second_1 </ci><ci> first_E5 </ci></apply></math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
    <listOfEvents>
      <event xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" id="first_bolus_A1_1" name="first_Bolus 1 on channel 1" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.360957547</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="first_I1">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> first_I1 </ci><ci> first_bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="first_delivered_1">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> first_delivered_1 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" id="first_bolus_A1_2" name="first_Bolus 2 on channel 1" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.551940956</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="first_I1">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> first_I1 </ci><ci> first_bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="first_delivered_1">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> first_delivered_1 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" id="first_bolus_A1_3" name="first_Bolus 3 on channel 1" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.619121311</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="first_I1">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> first_I1 </ci><ci> first_bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="first_delivered_1">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> first_delivered_1 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" id="first_bolus_A1_4" name="first_Bolus 4 on channel 1" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.731336442</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="first_I1">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> first_I1 </ci><ci> first_bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="first_delivered_1">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> first_delivered_1 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" id="first_bolus_A2_1" name="first_Bolus 1 on channel 2" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.365703126</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="first_I2">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> first_I2 </ci><ci> first_bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="first_delivered_2">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> first_delivered_2 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" id="first_bolus_A2_2" name="first_Bolus 2 on channel 2" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.55662997</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="first_I2">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> first_I2 </ci><ci> first_bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="first_delivered_2">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> first_delivered_2 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" id="first_bolus_A2_3" name="first_Bolus 3 on channel 2" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.623760414</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="first_I2">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> first_I2 </ci><ci> first_bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="first_delivered_2">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> first_delivered_2 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" id="first_bolus_A2_4" name="first_Bolus 4 on channel 2" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.736018164</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="first_I2">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> first_I2 </ci><ci> first_bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="first_delivered_2">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> first_delivered_2 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" id="first_bolus_A3_1" name="first_Bolus 1 on channel 3" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.466043161</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="first_I3">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> first_I3 </ci><ci> first_bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="first_delivered_3">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> first_delivered_3 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" id="first_bolus_A3_2" name="first_Bolus 2 on channel 3" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.74584065</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="first_I3">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> first_I3 </ci><ci> first_bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="first_delivered_3">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> first_delivered_3 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" id="first_bolus_A3_3" name="first_Bolus 3 on channel 3" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.82706123</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="first_I3">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> first_I3 </ci><ci> first_bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="first_delivered_3">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> first_delivered_3 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" id="first_bolus_A4_1" name="first_Bolus 1 on channel 4" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.666954365</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="first_I4">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> first_I4 </ci><ci> first_bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="first_delivered_4">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> first_delivered_4 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" id="first_bolus_A4_2" name="first_Bolus 2 on channel 4" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.730782983</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="first_I4">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> first_I4 </ci><ci> first_bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="first_delivered_4">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> first_delivered_4 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" id="first_bolus_A5_1" name="first_Bolus 1 on channel 5" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.339463114</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="first_I5">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> first_I5 </ci><ci> first_bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="first_delivered_5">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> first_delivered_5 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" id="second_bolus_A1_1" name="second_Bolus 1 on channel 1" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.211667157</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="second_I1">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> second_I1 </ci><ci> second_bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="second_delivered_1">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> second_delivered_1 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" id="second_bolus_A2_1" name="second_Bolus 1 on channel 2" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.115009376</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="second_I2">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> second_I2 </ci><ci> second_bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="second_delivered_2">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> second_delivered_2 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" id="second_bolus_A2_2" name="second_Bolus 2 on channel 2" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.677462378</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="second_I2">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> second_I2 </ci><ci> second_bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="second_delivered_2">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> second_delivered_2 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" id="second_bolus_A3_1" name="second_Bolus 1 on channel 3" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.342068254</cn></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="second_I3">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> second_I3 </ci><ci> second_bolus </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="second_delivered_3">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> second_delivered_3 </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
    </listOfEvents>
  </model>
</sbml>
