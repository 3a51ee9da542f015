<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" level="3" version="1" layout:required="false">
  <model metaid="meta_ccn" id="ccn" substanceUnits="item" timeUnits="second" volumeUnits="litre" areaUnits="square_metre" lengthUnits="metre" extentUnits="item" name="c-CN on task FB2 (N = 5, m = 1)">
    <notes><body xmlns="http://www.w3.org/1999/xhtml">
        <h1>c-CN on task FB2 (N = 5, m = 1)</h1>
        <p>A chemical neuron made of cells. Each cell exports its input A through the transporter H; outside, A is the state B. Enough B fills a cell's receptors, which activate the A still inside, and A* switches on the gene for H.</p>
        <p>The design is from J. Fil, N. Dalchau and D. Chu, Programming molecular systems to emulate a learning spiking neuron, ACS Synthetic Biology (2022), doi:10.1021/acssynbio.1c00625.</p>
        <h2>Settings</h2>
        <ul>
          <li>Model: c-CN, activation chain</li>
          <li>Channels, N: 5</li>
          <li>Non-linearity, m: 1</li>
          <li>Input: drawn with seed 1</li>
          <li>Task from 0 s: FB2: boli at 4, 4, 2, 2, 2 Hz</li>
          <li>Duration: 100 s</li>
          <li>Parameters: preset default</li>
          <li>Made by: sbmlneuron 0.1.0</li>
        </ul>
        <h2>How to run it</h2>
        <p>Run a time course from 0 to 100 s, and plot the weights H1, H2, H3, H4, H5. What the neuron has learned is their mean over the last 50% of the run. All input is in the events.</p>
        <p>Roles: the inputs are I1, I2, I3, I4, I5; the state is B; the learning signal is E1_1 + E1_2 + E1_3 + E1_4 + E1_5.</p>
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
        <p style="font-size:xx-small;color:grey">A copy of the roles, for tools that drop annotations. Keep it. sbmlneuron record: PDNI2VW7R7NTMDH6K6ELZ3G24VODXPLUIO5Q3SFVK6SHX2AGWRX4GEBIGYJWXEJF J47ZEZMH7PPUOUVWF5OVW3APM5MQYTL57REH5OX33HHPSTWFZUIX3UGOZZPMEYQO WPD53LBMVKRJZENNOMGRVNWUWXS32VI5ZL3PV5L332D5I5OKT7M3JAV2YVHNPSUA YXSJ3BKOGUEG4BZVDIJQVOCTOUV67AD76XHMOAE275WJ6IVMEC3N5JL5JMVUF5GK AZ3ECD7LK7QFEDF2YE4XT2JABYQ2VCDQJMY227DUBM5U2Z4ASL4N6BHQLBRR7HIP OM4LLGWOKV25IR76RA7V6UIA6KT3G424MUNVQPMFODJJC4QIIDMNS3MPC2A2RATV YG45NGSODUEPVOMAW7NMZYL5AFXZJKK3SUSMRGYCL23WSDV7PK37PKXLWTOUHZYM 23ESQD7BDQRHNFEBAPWMQQTICQMFJXVSL7UPLAOXJQPCL672AN6DQWYCCJ2Q3N62 DG3T7Q6VUJOCZHWMUFY7UZKFMUVBPVJTKWDXBNS35WFKULWLC6FSLI3NWBLT4JUP QHYP4NX3JD47JKSHZ7SAQD3KNMUFLZMRZBJA3UCP2AISSOTA5VWDHB2AFCSWFTQS 3U3EFC7EJMC2RSVSQSUDXTFV5C63MEI3EIGQWWEFOE7ZOH4HJZUBYOK3C5Z3MQBM KB22SULK446RUYJVXQNKEYOABAVFZD3RB6EP3JZHDWKUSGFEEZJVVMGXI44WGYAZ QL7JX4G45JD7VR2EOLJI2PSS5UN5RHXBS4HPO2WON4G64VBSSFJBZ64GTIZR6TX5 RGQXLJWJ53YBIDQ3VJXQV4EM3Z5EGLZKYKZBZ275CWABY2XL3DNVS45GHSUQK5U6 XOJWRISZ7HSKQAXY6MIRIUL7DH7CKM36AGFU5T6IPYKPRXEOCHW2GQ4AMQN4F4KF SYT2Y77IZBJ4OUZ32SDDS4SGIMVVRGOBI34YMUA5WUNFDFYF6VCAKIIDZ34UUZCO TBYKXHHYKF4223ENEO4SPFYIPCTQ46JMQ6Z2SVT3YGU7EGESAKU7HV5KNVJ3PTLY U6IZPEONJLYDTAP7RIZTLZWJNMNAUUQ2CGSTLK6DFZMSSSYBNPU7YKAUWB3FTJDR 5AZMKFEKYZPVXGVLK2M52KBUTJDZQHICBHRFB53YOI6GWEUUFVKDDC2EF7SSSX7B SRBTD645AVDR2UOFZ7TVORUXWNQ6BGVGBOR5FBXLUQGNHG5TYY7ZGNT25N26UHTH TB4FVQIP2473DXCRQACV4L5JFVVBLFJZA4PFVBT4QNK7TCI6J6YOBA53JAYDPQ6I G5GV3H4TJKAREJXN6SSFOO7PXJI4AJMW3QUHG6F6QTB4OLBQFQSTTYO4S2WK6Q6J 4QFKE7OF26JTID77PI7XXRBAS4I7GP334DVQQYZEBVS4V3TZ55UVQZBTSNVSMU7Z V3RLB3YW6J6C5TY3PEXALRAJ6W7B2XGX4K5BNV5VXCXMK5M5LXSRUYQEW5ZBP2V5 KVZFTXSVTMFL4BK2CZ4XTHUXTO6IQPQ3HTFM2SRCLZZOURWRTVCFPTCZBY7GYSBJ B7WHPWFUPFMZO4RGO5GBQ7CYOXZI7K53MESUQXW6V7XMUDFCZQQMUDFCZQQMVTPS BGWVP74F6SEZYOLJBATTPSW7SJDL4KBH6XRTHOL472MG6HHBU522PMDRTZSIOTGR E7SMJVIWJXHGAJPUV2CN5FOQXMJHUV4ZLZVAYKVGSRX6PKM52HLMZTSCBAJVLIA5 JPH4253EZDVDCWCK52MC2TKP3Z7Z7QOR4QDBIC77LQNRO4ETPIY3ZYEQZGHT2VMV INMRZC2YGZEEYGSJV73NRSCHZMDW5MTEWX2OZJGMTSBGVDV2S3POBHJIHZX7EC2Z UQP5SESVSA5POJBOTG47X2N7VS33OQQN252ERBDWEMKTU667WBIR5C6LQ7UMPJHA MNA74B3JXXJD5M26ZFYROJB6OAENEP5MONEJXDDBROWV3EZ7UER3XHUGOPFHBA5W XGQDHWYCZLTUEJ7NQ3WGIYF7KCBAX35IUOMTQVJJW3HI6O52MVEKBTTDUL2B7JFW 3BWCJESYHLSIWIVX43BT7FNJO6KQ end</p>
      </body></notes>
    <annotation><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqmodel="http://biomodels.net/model-qualifiers/"><rdf:Description rdf:about="#meta_ccn"><bqmodel:isDescribedBy><rdf:Bag><rdf:li rdf:resource="https://identifiers.org/doi/10.1021/acssynbio.1c00625"/></rdf:Bag></bqmodel:isDescribedBy></rdf:Description></rdf:RDF><sbmlneuron:experiment xmlns:sbmlneuron="urn:sbmlneuron:experiment">{"format_version": 2, "version": "0.1.0", "model": "ccn", "name": "c-CN", "summary": "A chemical neuron made of cells. Each cell exports its input A through the transporter H; outside, A is the state B. Enough B fills a cell's receptors, which activate the A still inside, and A* switches on the gene for H.", "citation": "J. Fil, N. Dalchau and D. Chu, Programming molecular systems to emulate a learning spiking neuron, ACS Synthetic Biology (2022), doi:10.1021/acssynbio.1c00625", "departures": ["The paper's rate tables are read per millisecond, so each constant here is 1000 times the printed one. As printed, the neuron does not learn temporal correlations; the preset as-printed keeps the printed values.", "The paper gives no system size. Bimolecular constants are divided by Omega, by default 10, which puts the threshold Omega * k_minus / k_plus at 50 molecules.", "The paper gives the bolus only as a fraction of the threshold. The default is 50 molecules: one threshold at Omega = 10, and ten thresholds under the preset as-printed.", "The jitter of correlated boli has a standard deviation of 0.0001 s. The paper prints this as the variance, which would make the jitter larger than the delay.", "The paper gives no number of receptors for a cell. The default is 5.", "The paper does not write out its Hill function. Here it has exponent m and the chain's half activation, and scales the two reactions that need an active receptor."], "caveats": ["The paper's table is not in detailed balance. The equilibrium constant of A &lt;-&gt; A* is 2e-5 uncatalysed, and 4e10 through the receptor. So activation stands for a step that uses energy from outside the model, 35 kT each time."], "preset": "default", "m": 1, "variant": {"activation": "chain"}, "settings": {}, "roles": {"inputs": ["I1", "I2", "I3", "I4", "I5"], "weights": ["H1", "H2", "H3", "H4", "H5"], "state": "B", "signal": "E1_1 + E1_2 + E1_3 + E1_4 + E1_5", "level": 10.0, "plasticity": ["k_leak", "k_h", "k_H0"], "needs": ["k_plus", "k_AE", "k_AstarE", "(E0_1 + E0_2 + E0_3 + E0_4 + E0_5) + (E1_1 + E1_2 + E1_3 + E1_4 + E1_5)"], "threshold": "Omega * 5000.0 / k_plus", "reserves": [], "shows_order": true, "labels": ["A1", "A2", "A3", "A4", "A5"], "timing": {"frequency": 2.0, "delay": 0.0047, "jitter": 0.0001, "beat": 0.08, "response": 0.1, "close_up": 0.6, "duration": 100.0, "points": 10001, "averaged": 0.5}}, "unit": "molecules", "advice": "", "bolus": "bolus", "input": "task", "phases": [{"name": "FB2", "start": 0.0, "frequencies": [4.0, 4.0, 2.0, 2.0, 2.0], "correlated": [], "delay": 0.0047, "jitter": 0.0001, "pairing": 1.0, "beat": 0.08}], "expected": null, "encoding": "compact", "input_end": 100.0, "input_seed": 1, "at_start": {}, "duration": 100.0, "seed": 1, "title": "", "author": "", "history": [], "trained_on": [], "members": []}</sbmlneuron:experiment></annotation>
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
      <parameter sboTerm="SBO:0000002" id="next_1" name="next_1" value="0.180478773" units="second" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Time of the next bolus on channel 1</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="delivered_2" name="delivered_2" value="0" units="dimensionless" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Boli delivered to channel 2 after t = 0</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="next_2" name="next_2" value="0.497106225" units="second" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Time of the next bolus on channel 2</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="delivered_3" name="delivered_3" value="0" units="dimensionless" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Boli delivered to channel 3 after t = 0</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="next_3" name="next_3" value="0.466043161" units="second" constant="false">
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
      <reaction sboTerm="SBO:0000177" id="E1_1_A1_to_EA1" name="E1_1_A1_to_EA1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E1_1" stoichiometry="1" constant="true"/>
          <speciesReference species="A1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="EA1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_AE </ci><ci> E1_1 </ci><ci> A1 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="EA1_to_E1_1_A1" name="EA1_to_E1_1_A1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="EA1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E1_1" stoichiometry="1" constant="true"/>
          <speciesReference species="A1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_EA </ci><ci> EA1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="EA1_to_E1_1_Astar1" name="EA1_to_E1_1_Astar1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="EA1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E1_1" stoichiometry="1" constant="true"/>
          <speciesReference species="Astar1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_AstarE </ci><ci> EA1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="E1_1_Astar1_to_EA1" name="E1_1_Astar1_to_EA1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E1_1" stoichiometry="1" constant="true"/>
          <speciesReference species="Astar1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="EA1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_EAstar </ci><ci> E1_1 </ci><ci> Astar1 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_minus_last </ci><ci> E1_1 </ci></apply></math>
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
      <reaction sboTerm="SBO:0000177" id="E1_2_A2_to_EA2" name="E1_2_A2_to_EA2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E1_2" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="EA2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_AE </ci><ci> E1_2 </ci><ci> A2 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="EA2_to_E1_2_A2" name="EA2_to_E1_2_A2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="EA2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E1_2" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_EA </ci><ci> EA2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="EA2_to_E1_2_Astar2" name="EA2_to_E1_2_Astar2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="EA2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E1_2" stoichiometry="1" constant="true"/>
          <speciesReference species="Astar2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_AstarE </ci><ci> EA2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="E1_2_Astar2_to_EA2" name="E1_2_Astar2_to_EA2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E1_2" stoichiometry="1" constant="true"/>
          <speciesReference species="Astar2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="EA2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_EAstar </ci><ci> E1_2 </ci><ci> Astar2 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_minus_last </ci><ci> E1_2 </ci></apply></math>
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
      <reaction sboTerm="SBO:0000177" id="E1_3_A3_to_EA3" name="E1_3_A3_to_EA3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E1_3" stoichiometry="1" constant="true"/>
          <speciesReference species="A3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="EA3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_AE </ci><ci> E1_3 </ci><ci> A3 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="EA3_to_E1_3_A3" name="EA3_to_E1_3_A3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="EA3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E1_3" stoichiometry="1" constant="true"/>
          <speciesReference species="A3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_EA </ci><ci> EA3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="EA3_to_E1_3_Astar3" name="EA3_to_E1_3_Astar3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="EA3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E1_3" stoichiometry="1" constant="true"/>
          <speciesReference species="Astar3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_AstarE </ci><ci> EA3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="E1_3_Astar3_to_EA3" name="E1_3_Astar3_to_EA3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E1_3" stoichiometry="1" constant="true"/>
          <speciesReference species="Astar3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="EA3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_EAstar </ci><ci> E1_3 </ci><ci> Astar3 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_minus_last </ci><ci> E1_3 </ci></apply></math>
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
      <reaction sboTerm="SBO:0000177" id="E1_4_A4_to_EA4" name="E1_4_A4_to_EA4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E1_4" stoichiometry="1" constant="true"/>
          <speciesReference species="A4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="EA4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_AE </ci><ci> E1_4 </ci><ci> A4 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="EA4_to_E1_4_A4" name="EA4_to_E1_4_A4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="EA4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E1_4" stoichiometry="1" constant="true"/>
          <speciesReference species="A4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_EA </ci><ci> EA4 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="EA4_to_E1_4_Astar4" name="EA4_to_E1_4_Astar4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="EA4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E1_4" stoichiometry="1" constant="true"/>
          <speciesReference species="Astar4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_AstarE </ci><ci> EA4 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="E1_4_Astar4_to_EA4" name="E1_4_Astar4_to_EA4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E1_4" stoichiometry="1" constant="true"/>
          <speciesReference species="Astar4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="EA4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_EAstar </ci><ci> E1_4 </ci><ci> Astar4 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_minus_last </ci><ci> E1_4 </ci></apply></math>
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
      <reaction sboTerm="SBO:0000177" id="E1_5_A5_to_EA5" name="E1_5_A5_to_EA5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E1_5" stoichiometry="1" constant="true"/>
          <speciesReference species="A5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="EA5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_AE </ci><ci> E1_5 </ci><ci> A5 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="EA5_to_E1_5_A5" name="EA5_to_E1_5_A5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="EA5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E1_5" stoichiometry="1" constant="true"/>
          <speciesReference species="A5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_EA </ci><ci> EA5 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="EA5_to_E1_5_Astar5" name="EA5_to_E1_5_Astar5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="EA5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E1_5" stoichiometry="1" constant="true"/>
          <speciesReference species="Astar5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_AstarE </ci><ci> EA5 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="E1_5_Astar5_to_EA5" name="E1_5_Astar5_to_EA5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="E1_5" stoichiometry="1" constant="true"/>
          <speciesReference species="Astar5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="EA5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_EAstar </ci><ci> E1_5 </ci><ci> Astar5 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_minus_last </ci><ci> E1_5 </ci></apply></math>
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
<piece><piecewise>
<piece><cn sbml:units="second">0.275970478</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">1</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">0.309560655</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">2</cn></apply></piece><otherwise><cn sbml:units="second">0.365668221</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">3</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">0.598077559</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">4</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">1.381924077</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">5</cn></apply></piece><otherwise><cn sbml:units="second">1.431663307</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">6</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">1.530850178</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">7</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">2.306846453</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">8</cn></apply></piece><otherwise><cn sbml:units="second">2.570347193</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">9</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">2.571053744</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">10</cn></apply></piece><otherwise><cn sbml:units="second">2.682061152</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">11</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">2.960871201</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">12</cn></apply></piece><otherwise><cn sbml:units="second">2.988349116</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">13</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">3.274188462</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">14</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">3.433954091</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">15</cn></apply></piece><otherwise><cn sbml:units="second">3.501940349</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">16</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">3.565761994</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">17</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">3.609711108</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">18</cn></apply></piece><otherwise><cn sbml:units="second">4.14878997</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">19</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">4.193669565</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">20</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">4.476970283</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">21</cn></apply></piece><otherwise><cn sbml:units="second">4.578350068</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">22</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">5.566435048</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">23</cn></apply></piece><otherwise><cn sbml:units="second">5.689850663</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">24</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">6.160978878</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">25</cn></apply></piece><otherwise><cn sbml:units="second">6.358640764</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">26</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">6.39037197</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">27</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">6.875881741</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">28</cn></apply></piece><otherwise><cn sbml:units="second">7.181332321</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">29</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">7.412999554</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">30</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">7.693124609</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">31</cn></apply></piece><otherwise><cn sbml:units="second">7.857637772</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">32</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">8.044047729</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">33</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">8.182111074</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">34</cn></apply></piece><otherwise><cn sbml:units="second">8.243757363</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">35</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">8.284218892</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">36</cn></apply></piece><otherwise><cn sbml:units="second">8.960901885</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">37</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">8.995975266</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">38</cn></apply></piece><otherwise><cn sbml:units="second">9.434208456</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">39</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">9.705389881</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">40</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">10.58501186</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">41</cn></apply></piece><otherwise><cn sbml:units="second">10.698397403</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">42</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">10.92174076</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">43</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">11.068225243</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">44</cn></apply></piece><otherwise><cn sbml:units="second">11.089394902</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">45</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">11.656226336</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">46</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">11.686767556</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">47</cn></apply></piece><otherwise><cn sbml:units="second">12.007328064</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">48</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">12.113946777</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">49</cn></apply></piece><otherwise><cn sbml:units="second">12.896805657</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">50</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">13.402636404</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">51</cn></apply></piece><otherwise><cn sbml:units="second">13.51959285</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">52</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">13.740089446</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">53</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">14.5161611</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">54</cn></apply></piece><otherwise><cn sbml:units="second">14.637245829</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">55</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">14.650426639</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">56</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">15.137313924</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">57</cn></apply></piece><otherwise><cn sbml:units="second">15.17937884</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">58</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">15.805341668</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">59</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">16.276845771</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">60</cn></apply></piece><otherwise><cn sbml:units="second">16.667997115</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">61</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">16.703407208</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">62</cn></apply></piece><otherwise><cn sbml:units="second">16.872272879</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">63</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">17.114469085</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">64</cn></apply></piece><otherwise><cn sbml:units="second">17.531969329</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">65</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">17.876357311</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">66</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">18.054840423</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">67</cn></apply></piece><otherwise><cn sbml:units="second">18.165284682</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">68</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">18.667846182</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">69</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">18.706812236</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">70</cn></apply></piece><otherwise><cn sbml:units="second">18.867532535</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">71</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">18.885552359</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">72</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">19.121014777</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">73</cn></apply></piece><otherwise><cn sbml:units="second">19.289301785</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">74</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">19.353463716</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">75</cn></apply></piece><otherwise><cn sbml:units="second">19.710450565</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">76</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">19.760292269</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">77</cn></apply></piece><otherwise><cn sbml:units="second">19.95690374</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">78</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">20.213905163</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">79</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">20.310394336</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">80</cn></apply></piece><otherwise><cn sbml:units="second">20.334464257</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">81</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">20.334939412</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">82</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">20.822522007</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">83</cn></apply></piece><otherwise><cn sbml:units="second">20.928145354</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">84</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">21.406085488</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">85</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">21.722311715</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">86</cn></apply></piece><otherwise><cn sbml:units="second">21.741337014</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">87</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">22.047634274</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">88</cn></apply></piece><otherwise><cn sbml:units="second">22.693353992</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">89</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">22.721458698</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">90</cn></apply></piece><otherwise><cn sbml:units="second">22.945201997</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">91</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">23.254414667</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">92</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">23.522683277</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">93</cn></apply></piece><otherwise><cn sbml:units="second">23.544852311</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">94</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">23.882700949</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">95</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">24.261235253</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">96</cn></apply></piece><otherwise><cn sbml:units="second">24.328233083</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">97</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">24.415452023</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">98</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">24.889817024</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">99</cn></apply></piece><otherwise><cn sbml:units="second">25.062563962</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">100</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">25.067120314</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">101</cn></apply></piece><otherwise><cn sbml:units="second">25.422529323</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">102</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">25.570129841</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">103</cn></apply></piece><otherwise><cn sbml:units="second">25.614169263</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">104</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">25.728452524</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">105</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">25.776259626</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">106</cn></apply></piece><otherwise><cn sbml:units="second">25.815799961</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">107</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">26.50228426</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">108</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">26.586975772</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">109</cn></apply></piece><otherwise><cn sbml:units="second">26.687580645</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">110</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">26.757876837</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">111</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">27.010699288</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">112</cn></apply></piece><otherwise><cn sbml:units="second">27.201070913</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">113</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">27.555876341</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">114</cn></apply></piece><otherwise><cn sbml:units="second">28.386457662</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">115</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">28.633903756</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">116</cn></apply></piece><otherwise><cn sbml:units="second">28.838853935</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">117</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">29.077018909</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">118</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">29.625260335</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">119</cn></apply></piece><otherwise><cn sbml:units="second">29.84731839</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">120</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">30.290540194</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">121</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">30.362251036</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">122</cn></apply></piece><otherwise><cn sbml:units="second">30.663602448</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">123</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">30.9054187</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">124</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">31.34938227</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">125</cn></apply></piece><otherwise><cn sbml:units="second">31.371863239</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">126</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">31.694174785</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">127</cn></apply></piece><otherwise><cn sbml:units="second">31.8395308</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">128</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">31.851950224</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">129</cn></apply></piece><otherwise><cn sbml:units="second">32.303776055</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">130</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">33.190466701</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">131</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">33.263142065</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">132</cn></apply></piece><otherwise><cn sbml:units="second">33.529142749</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">133</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">33.558245023</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">134</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">33.639851535</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">135</cn></apply></piece><otherwise><cn sbml:units="second">33.959496857</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">136</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">34.129272455</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">137</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">34.242977694</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">138</cn></apply></piece><otherwise><cn sbml:units="second">34.363519072</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">139</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">34.667674216</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">140</cn></apply></piece><otherwise><cn sbml:units="second">34.731976598</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">141</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">34.884865738</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">142</cn></apply></piece><otherwise><cn sbml:units="second">35.200159731</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">143</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">35.389905899</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">144</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">35.607845362</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">145</cn></apply></piece><otherwise><cn sbml:units="second">35.768806775</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">146</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">36.147008646</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">147</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">36.199355762</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">148</cn></apply></piece><otherwise><cn sbml:units="second">36.283458374</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">149</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">36.794021143</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">150</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">36.818917088</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">151</cn></apply></piece><otherwise><cn sbml:units="second">37.064891926</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">152</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">37.114334933</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">153</cn></apply></piece><otherwise><cn sbml:units="second">37.927031634</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">154</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">37.985565312</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">155</cn></apply></piece><otherwise><cn sbml:units="second">38.028549575</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">156</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">38.075833952</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">157</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">38.729043532</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">158</cn></apply></piece><otherwise><cn sbml:units="second">38.890977463</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">159</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">39.302317232</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">160</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">39.366007247</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">161</cn></apply></piece><otherwise><cn sbml:units="second">39.570539307</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">162</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">39.639905361</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">163</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">39.699687898</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">164</cn></apply></piece><otherwise><cn sbml:units="second">39.842307336</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">165</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">39.982705969</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">166</cn></apply></piece><otherwise><cn sbml:units="second">40.125285187</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">167</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">40.344455518</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">168</cn></apply></piece><otherwise><cn sbml:units="second">40.710481753</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">169</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">40.712202638</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">170</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">41.000482648</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">171</cn></apply></piece><otherwise><cn sbml:units="second">41.036670439</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">172</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">41.313841178</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">173</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">41.461163193</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">174</cn></apply></piece><otherwise><cn sbml:units="second">41.706609625</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">175</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">41.877055799</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">176</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">42.00375935</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">177</cn></apply></piece><otherwise><cn sbml:units="second">42.433811367</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">178</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">42.901199905</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">179</cn></apply></piece><otherwise><cn sbml:units="second">43.223535824</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">180</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">43.551713477</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">181</cn></apply></piece><otherwise><cn sbml:units="second">43.576272688</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">182</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">43.829027371</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">183</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">43.878536516</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">184</cn></apply></piece><otherwise><cn sbml:units="second">44.123081838</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">185</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">44.313205055</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">186</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">45.13251407</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">187</cn></apply></piece><otherwise><cn sbml:units="second">45.321841562</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">188</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">45.337302056</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">189</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">45.376161277</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">190</cn></apply></piece><otherwise><cn sbml:units="second">45.752507881</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">191</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">45.791398477</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">192</cn></apply></piece><otherwise><cn sbml:units="second">45.831920804</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">193</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">45.92509616</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">194</cn></apply></piece><otherwise><cn sbml:units="second">46.051345424</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">195</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">46.081518702</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">196</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">46.580139047</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">197</cn></apply></piece><otherwise><cn sbml:units="second">46.690544482</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">198</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">46.878572711</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">199</cn></apply></piece><otherwise><cn sbml:units="second">47.25966453</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">200</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">47.507682623</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">201</cn></apply></piece><otherwise><cn sbml:units="second">47.734172993</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">202</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">47.955660928</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">203</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">47.959179229</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">204</cn></apply></piece><otherwise><cn sbml:units="second">48.07545364</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">205</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">48.17723592</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">206</cn></apply></piece><otherwise><cn sbml:units="second">48.450134772</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">207</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">48.750253849</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">208</cn></apply></piece><otherwise><cn sbml:units="second">49.242084018</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">209</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">49.321651405</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">210</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">49.638682015</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">211</cn></apply></piece><otherwise><cn sbml:units="second">49.763790733</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">212</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">49.778001625</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">213</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">49.897458247</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">214</cn></apply></piece><otherwise><cn sbml:units="second">49.898468857</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">215</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">50.354190916</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">216</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">50.41193107</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">217</cn></apply></piece><otherwise><cn sbml:units="second">51.456607535</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">218</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">51.59348517</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">219</cn></apply></piece><otherwise><cn sbml:units="second">51.800651859</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">220</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">52.261039748</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">221</cn></apply></piece><otherwise><cn sbml:units="second">52.430604001</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">222</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">52.439692182</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">223</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">52.59287566</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">224</cn></apply></piece><otherwise><cn sbml:units="second">52.777602724</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">225</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">52.795800279</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">226</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">52.981914132</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">227</cn></apply></piece><otherwise><cn sbml:units="second">53.064818491</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">228</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">53.227605961</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">229</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">53.266689007</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">230</cn></apply></piece><otherwise><cn sbml:units="second">53.664788095</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">231</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">54.32423226</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">232</cn></apply></piece><otherwise><cn sbml:units="second">54.522934711</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">233</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">54.636383847</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">234</cn></apply></piece><otherwise><cn sbml:units="second">55.444875798</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">235</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">55.648150786</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">236</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">55.724987297</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">237</cn></apply></piece><otherwise><cn sbml:units="second">55.729968643</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">238</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">55.887283363</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">239</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">55.956664538</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">240</cn></apply></piece><otherwise><cn sbml:units="second">56.147210494</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">241</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">56.449905488</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">242</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">56.512510247</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">243</cn></apply></piece><otherwise><cn sbml:units="second">56.648340128</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">244</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">56.740876723</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">245</cn></apply></piece><otherwise><cn sbml:units="second">57.01235193</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">246</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">57.601715965</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">247</cn></apply></piece><otherwise><cn sbml:units="second">57.7423188</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">248</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">57.762982792</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">249</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">57.892691074</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">250</cn></apply></piece><otherwise><cn sbml:units="second">58.046043034</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">251</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">58.097625047</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">252</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">58.50326224</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">253</cn></apply></piece><otherwise><cn sbml:units="second">58.79730142</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">254</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">59.160086152</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">255</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">59.318619082</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">256</cn></apply></piece><otherwise><cn sbml:units="second">59.367435596</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">257</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">59.379186556</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">258</cn></apply></piece><otherwise><cn sbml:units="second">59.498023212</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">259</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">59.977064581</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">260</cn></apply></piece><otherwise><cn sbml:units="second">59.98500797</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">261</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">60.204592672</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">262</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">60.475755192</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">263</cn></apply></piece><otherwise><cn sbml:units="second">60.58585983</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">264</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">60.751630866</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">265</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">61.096635267</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">266</cn></apply></piece><otherwise><cn sbml:units="second">61.2478105</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">267</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">61.297151148</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">268</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">62.308920909</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">269</cn></apply></piece><otherwise><cn sbml:units="second">62.721760941</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">270</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">63.07628442</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">271</cn></apply></piece><otherwise><cn sbml:units="second">63.296509512</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">272</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">63.368994126</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">273</cn></apply></piece><otherwise><cn sbml:units="second">63.714497609</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">274</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">63.905096686</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">275</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">64.574691239</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">276</cn></apply></piece><otherwise><cn sbml:units="second">64.842400093</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">277</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">65.19876904</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">278</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">65.342135296</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">279</cn></apply></piece><otherwise><cn sbml:units="second">65.501968793</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">280</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">65.516754654</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">281</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">66.234024258</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">282</cn></apply></piece><otherwise><cn sbml:units="second">66.773047034</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">283</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">67.159601176</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">284</cn></apply></piece><otherwise><cn sbml:units="second">67.312181557</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">285</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">67.551535909</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">286</cn></apply></piece><otherwise><cn sbml:units="second">67.890673898</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">287</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">67.923334069</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">288</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">68.359925521</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">289</cn></apply></piece><otherwise><cn sbml:units="second">68.61271987</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">290</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">68.719300805</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">291</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">68.93756471</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">292</cn></apply></piece><otherwise><cn sbml:units="second">68.958257571</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">293</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">69.274616718</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">294</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">69.311436652</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">295</cn></apply></piece><otherwise><cn sbml:units="second">69.857492529</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">296</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">70.283261324</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">297</cn></apply></piece><otherwise><cn sbml:units="second">70.889048458</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">298</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">71.271072482</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">299</cn></apply></piece><otherwise><cn sbml:units="second">71.811921571</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">300</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">71.973860734</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">301</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">72.03177821</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">302</cn></apply></piece><otherwise><cn sbml:units="second">72.091806651</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">303</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">72.472872404</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">304</cn></apply></piece><otherwise><cn sbml:units="second">72.737269927</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">305</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">72.782116867</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">306</cn></apply></piece><otherwise><cn sbml:units="second">72.939691499</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">307</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">73.306594052</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">308</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">73.345192155</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">309</cn></apply></piece><otherwise><cn sbml:units="second">73.364103193</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">310</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">73.423629653</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">311</cn></apply></piece><otherwise><cn sbml:units="second">73.735740447</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">312</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">73.738451071</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">313</cn></apply></piece><otherwise><cn sbml:units="second">73.898169617</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">314</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">74.126723559</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">315</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">74.657759872</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">316</cn></apply></piece><otherwise><cn sbml:units="second">74.828389735</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">317</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">74.884219627</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">318</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">75.139099914</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">319</cn></apply></piece><otherwise><cn sbml:units="second">75.468501075</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">320</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">75.632500368</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">321</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">75.734234427</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">322</cn></apply></piece><otherwise><cn sbml:units="second">76.01875034</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">323</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">76.111574987</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">324</cn></apply></piece><otherwise><cn sbml:units="second">76.163102153</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">325</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">76.360159879</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">326</cn></apply></piece><otherwise><cn sbml:units="second">77.556603343</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">327</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">78.244204158</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">328</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">78.279913432</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">329</cn></apply></piece><otherwise><cn sbml:units="second">78.562122746</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">330</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">78.935783335</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">331</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">79.402243627</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">332</cn></apply></piece><otherwise><cn sbml:units="second">79.581381487</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">333</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">79.834163461</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">334</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">80.041838638</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">335</cn></apply></piece><otherwise><cn sbml:units="second">80.077506</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">336</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">80.345614577</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">337</cn></apply></piece><otherwise><cn sbml:units="second">80.399428572</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">338</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">80.97792207</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">339</cn></apply></piece><otherwise><cn sbml:units="second">81.121304638</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">340</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">81.362894927</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">341</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">82.433625237</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">342</cn></apply></piece><otherwise><cn sbml:units="second">82.608934933</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">343</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">82.93111796</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">344</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">82.96109002</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">345</cn></apply></piece><otherwise><cn sbml:units="second">83.020403813</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">346</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">83.023409403</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">347</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">83.148235002</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">348</cn></apply></piece><otherwise><cn sbml:units="second">83.865631439</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">349</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">83.87498743</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">350</cn></apply></piece><otherwise><cn sbml:units="second">83.926777169</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">351</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">84.074302361</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">352</cn></apply></piece><otherwise><cn sbml:units="second">84.10354874</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">353</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">84.486709605</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">354</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">84.625926017</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">355</cn></apply></piece><otherwise><cn sbml:units="second">85.165948476</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">356</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">85.232302735</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">357</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">85.282452204</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">358</cn></apply></piece><otherwise><cn sbml:units="second">85.734620689</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">359</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">86.294066696</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">360</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">86.39757451</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">361</cn></apply></piece><otherwise><cn sbml:units="second">86.429123202</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">362</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">86.52523836</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">363</cn></apply></piece><otherwise><cn sbml:units="second">86.613959409</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">364</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">86.981114616</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">365</cn></apply></piece><otherwise><cn sbml:units="second">86.985697243</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">366</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">87.319886184</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">367</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">87.945280211</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">368</cn></apply></piece><otherwise><cn sbml:units="second">87.984736433</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">369</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">88.084227965</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">370</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">88.098190907</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">371</cn></apply></piece><otherwise><cn sbml:units="second">88.393641437</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">372</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">88.541269146</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">373</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">88.698869816</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">374</cn></apply></piece><otherwise><cn sbml:units="second">89.086385072</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">375</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">89.305738407</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">376</cn></apply></piece><otherwise><cn sbml:units="second">89.629632679</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">377</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">89.863763702</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">378</cn></apply></piece><otherwise><cn sbml:units="second">90.846529667</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">379</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">90.892323819</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">380</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">90.89884561</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">381</cn></apply></piece><otherwise><cn sbml:units="second">90.968174412</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">382</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">91.217272141</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">383</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">91.989743232</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">384</cn></apply></piece><otherwise><cn sbml:units="second">92.016081514</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">385</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">92.032963237</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">386</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">92.258218557</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">387</cn></apply></piece><otherwise><cn sbml:units="second">92.498401966</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">388</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">92.546013299</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">389</cn></apply></piece><otherwise><cn sbml:units="second">92.81049943</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">390</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">92.922160398</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">391</cn></apply></piece><otherwise><cn sbml:units="second">92.999890813</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">392</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">93.036392991</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">393</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">93.107159182</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">394</cn></apply></piece><otherwise><cn sbml:units="second">93.207850486</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">395</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">93.750568404</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">396</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">93.77959214</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">397</cn></apply></piece><otherwise><cn sbml:units="second">94.324530444</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">398</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">94.641355337</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">399</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">94.672564281</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">400</cn></apply></piece><otherwise><cn sbml:units="second">95.557286442</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">401</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">95.63801643</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">402</cn></apply></piece><otherwise><cn sbml:units="second">96.243961261</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">403</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">96.621679917</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">404</cn></apply></piece><otherwise><cn sbml:units="second">96.744106241</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">405</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">96.873089328</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">406</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">97.075447837</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">407</cn></apply></piece><otherwise><cn sbml:units="second">97.126065272</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">408</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">97.336820089</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">409</cn></apply></piece><otherwise><cn sbml:units="second">97.389004388</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">410</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">97.517738494</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">411</cn></apply></piece><otherwise><cn sbml:units="second">97.561058718</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">412</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">97.817140968</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">413</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">97.989986204</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">414</cn></apply></piece><otherwise><cn sbml:units="second">99.312621659</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">415</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">99.451384854</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">416</cn></apply></piece><otherwise><cn sbml:units="second">99.529287893</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">417</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">99.995342964</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">418</cn></apply></piece><otherwise><cn sbml:units="second">1000000000000000</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></math>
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
<piece><piecewise>
<piece><cn sbml:units="second">1.32007186</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">1</cn></apply></piece><otherwise><cn sbml:units="second">1.581584602</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">2</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">2.76232525</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">3</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">2.825348002</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">4</cn></apply></piece><otherwise><cn sbml:units="second">4.20869184</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">5</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">4.431314723</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">6</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">4.816928586</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">7</cn></apply></piece><otherwise><cn sbml:units="second">4.935798854</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">8</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">4.999493208</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">9</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">5.308405454</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">10</cn></apply></piece><otherwise><cn sbml:units="second">6.269722751</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">11</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">6.766015926</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">12</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">6.777937334</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">13</cn></apply></piece><otherwise><cn sbml:units="second">6.970656437</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">14</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">8.121196285</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">15</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">8.303276912</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">16</cn></apply></piece><otherwise><cn sbml:units="second">8.340505547</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">17</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">8.385358731</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">18</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">8.786313729</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">19</cn></apply></piece><otherwise><cn sbml:units="second">9.233098387</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">20</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">9.23885687</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">21</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">9.40038958</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">22</cn></apply></piece><otherwise><cn sbml:units="second">9.463370607</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">23</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">9.696440351</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">24</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">10.001220836</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">25</cn></apply></piece><otherwise><cn sbml:units="second">10.548680677</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">26</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">10.616416993</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">27</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">11.170153848</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">28</cn></apply></piece><otherwise><cn sbml:units="second">11.256048908</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">29</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">11.456636533</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">30</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">12.014924903</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">31</cn></apply></piece><otherwise><cn sbml:units="second">12.214745323</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">32</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">12.810926002</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">33</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">12.860518071</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">34</cn></apply></piece><otherwise><cn sbml:units="second">13.266060527</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">35</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">13.575937938</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">36</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">13.59844855</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">37</cn></apply></piece><otherwise><cn sbml:units="second">13.602382378</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">38</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">13.908864247</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">39</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">14.081851291</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">40</cn></apply></piece><otherwise><cn sbml:units="second">14.122819846</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">41</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">14.240353322</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">42</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">14.385865399</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">43</cn></apply></piece><otherwise><cn sbml:units="second">14.848205784</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">44</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">15.015608442</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">45</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">15.099090355</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">46</cn></apply></piece><otherwise><cn sbml:units="second">15.199451345</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">47</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">15.501907762</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">48</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">15.829908374</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">49</cn></apply></piece><otherwise><cn sbml:units="second">16.288240167</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">50</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">17.199058109</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">51</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">17.366985728</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">52</cn></apply></piece><otherwise><cn sbml:units="second">17.450807443</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">53</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">17.53998743</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">54</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">17.629817847</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">55</cn></apply></piece><otherwise><cn sbml:units="second">17.903501472</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">56</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">17.908316658</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">57</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">18.414141874</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">58</cn></apply></piece><otherwise><cn sbml:units="second">18.71275685</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">59</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">18.921977116</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">60</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">18.982934651</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">61</cn></apply></piece><otherwise><cn sbml:units="second">19.148144946</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">62</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">19.648470581</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">63</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">19.88463617</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">64</cn></apply></piece><otherwise><cn sbml:units="second">20.176437622</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">65</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">20.185370208</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">66</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">20.385886823</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">67</cn></apply></piece><otherwise><cn sbml:units="second">20.474193103</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">68</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">20.615433647</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">69</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">20.798021527</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">70</cn></apply></piece><otherwise><cn sbml:units="second">20.804418616</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">71</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">20.912315746</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">72</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">20.995951366</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">73</cn></apply></piece><otherwise><cn sbml:units="second">21.292639563</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">74</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">21.470190649</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">75</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">21.982945249</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">76</cn></apply></piece><otherwise><cn sbml:units="second">22.088921317</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">77</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">22.140373369</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">78</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">22.172098865</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">79</cn></apply></piece><otherwise><cn sbml:units="second">22.256511834</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">80</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">22.298008843</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">81</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">22.498834197</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">82</cn></apply></piece><otherwise><cn sbml:units="second">22.941587267</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">83</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">22.973242042</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">84</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">23.089119341</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">85</cn></apply></piece><otherwise><cn sbml:units="second">23.128858465</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">86</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">23.874425316</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">87</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">24.074084449</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">88</cn></apply></piece><otherwise><cn sbml:units="second">24.469930041</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">89</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">24.526399265</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">90</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">24.79746477</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">91</cn></apply></piece><otherwise><cn sbml:units="second">25.078400453</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">92</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">25.197499875</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">93</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">26.114145942</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">94</cn></apply></piece><otherwise><cn sbml:units="second">26.441757332</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">95</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">26.710605652</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">96</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">26.905024545</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">97</cn></apply></piece><otherwise><cn sbml:units="second">27.096990983</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">98</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">27.694200662</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">99</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">27.821673726</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">100</cn></apply></piece><otherwise><cn sbml:units="second">27.915276236</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">101</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">28.088707386</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">102</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">28.09338589</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">103</cn></apply></piece><otherwise><cn sbml:units="second">28.110735399</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">104</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">28.132737543</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">105</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">28.406165263</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">106</cn></apply></piece><otherwise><cn sbml:units="second">28.770063775</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">107</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">28.997104901</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">108</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">29.610692627</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">109</cn></apply></piece><otherwise><cn sbml:units="second">29.732378372</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">110</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">30.187011835</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">111</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">30.226093832</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">112</cn></apply></piece><otherwise><cn sbml:units="second">30.239366202</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">113</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">30.706761598</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">114</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">30.781178491</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">115</cn></apply></piece><otherwise><cn sbml:units="second">30.970596322</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">116</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">31.012393875</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">117</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">31.124575039</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">118</cn></apply></piece><otherwise><cn sbml:units="second">31.452674822</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">119</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">31.508735589</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">120</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">31.598863652</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">121</cn></apply></piece><otherwise><cn sbml:units="second">31.97622669</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">122</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">32.009527829</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">123</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">32.161065274</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">124</cn></apply></piece><otherwise><cn sbml:units="second">32.181674458</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">125</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">32.427183068</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">126</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">32.580240254</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">127</cn></apply></piece><otherwise><cn sbml:units="second">32.63882384</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">128</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">33.056322459</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">129</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">33.105555111</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">130</cn></apply></piece><otherwise><cn sbml:units="second">33.177283781</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">131</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">33.510935402</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">132</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">33.668726128</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">133</cn></apply></piece><otherwise><cn sbml:units="second">33.868267951</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">134</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">33.966158704</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">135</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">34.077301341</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">136</cn></apply></piece><otherwise><cn sbml:units="second">34.434243404</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">137</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">34.91659875</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">138</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">35.500424389</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">139</cn></apply></piece><otherwise><cn sbml:units="second">35.523296367</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">140</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">35.691644353</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">141</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">36.375396521</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">142</cn></apply></piece><otherwise><cn sbml:units="second">36.574794304</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">143</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">37.2349479</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">144</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">37.529589055</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">145</cn></apply></piece><otherwise><cn sbml:units="second">37.545072754</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">146</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">37.565977102</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">147</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">37.913532218</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">148</cn></apply></piece><otherwise><cn sbml:units="second">38.427620133</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">149</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">38.481515484</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">150</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">38.841709735</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">151</cn></apply></piece><otherwise><cn sbml:units="second">39.396929828</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">152</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">39.669141702</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">153</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">39.812427543</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">154</cn></apply></piece><otherwise><cn sbml:units="second">40.107779757</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">155</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">40.223220052</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">156</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">40.257521634</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">157</cn></apply></piece><otherwise><cn sbml:units="second">40.354582104</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">158</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">41.443498342</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">159</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">41.487111845</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">160</cn></apply></piece><otherwise><cn sbml:units="second">41.571453859</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">161</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">41.62013881</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">162</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">41.636749221</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">163</cn></apply></piece><otherwise><cn sbml:units="second">42.414100709</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">164</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">42.596384664</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">165</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">42.807425048</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">166</cn></apply></piece><otherwise><cn sbml:units="second">42.936577356</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">167</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">43.44564791</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">168</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">43.533420493</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">169</cn></apply></piece><otherwise><cn sbml:units="second">43.66473906</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">170</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">44.061891317</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">171</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">44.177218451</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">172</cn></apply></piece><otherwise><cn sbml:units="second">44.449547652</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">173</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">44.643781673</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">174</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">44.803658011</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">175</cn></apply></piece><otherwise><cn sbml:units="second">46.082079328</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">176</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">46.266458389</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">177</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">46.823344618</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">178</cn></apply></piece><otherwise><cn sbml:units="second">47.235254013</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">179</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">47.580918993</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">180</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">47.61141835</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">181</cn></apply></piece><otherwise><cn sbml:units="second">47.878898181</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">182</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">48.139773132</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">183</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">48.206587802</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">184</cn></apply></piece><otherwise><cn sbml:units="second">48.298722763</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">185</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">48.412276997</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">186</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">48.556697494</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">187</cn></apply></piece><otherwise><cn sbml:units="second">49.065791573</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">188</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">49.742231189</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">189</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">49.776335489</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">190</cn></apply></piece><otherwise><cn sbml:units="second">49.933395994</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">191</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">50.701856173</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">192</cn></apply></piece><otherwise><cn sbml:units="second">50.782046196</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">193</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">50.811065726</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">194</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">51.293441088</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">195</cn></apply></piece><otherwise><cn sbml:units="second">51.448710755</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">196</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">51.6930794</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">197</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">52.243430883</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">198</cn></apply></piece><otherwise><cn sbml:units="second">54.20800635</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">199</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">54.390735151</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">200</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">54.701913929</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">201</cn></apply></piece><otherwise><cn sbml:units="second">54.834484745</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">202</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">55.308148932</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">203</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">55.813852411</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">204</cn></apply></piece><otherwise><cn sbml:units="second">55.874737533</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">205</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">55.911350512</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">206</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">55.922777518</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">207</cn></apply></piece><otherwise><cn sbml:units="second">56.253727099</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">208</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">56.550130363</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">209</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">57.188982882</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">210</cn></apply></piece><otherwise><cn sbml:units="second">57.200165783</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">211</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">57.534297904</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">212</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">58.034713822</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">213</cn></apply></piece><otherwise><cn sbml:units="second">58.281191311</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">214</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">58.674491441</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">215</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">59.29281228</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">216</cn></apply></piece><otherwise><cn sbml:units="second">59.381355851</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">217</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">60.386425573</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">218</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">60.49565728</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">219</cn></apply></piece><otherwise><cn sbml:units="second">60.605280144</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">220</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">60.834670308</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">221</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">61.282005291</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">222</cn></apply></piece><otherwise><cn sbml:units="second">61.87185708</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">223</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">62.171224252</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">224</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">62.587302502</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">225</cn></apply></piece><otherwise><cn sbml:units="second">63.377938274</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">226</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">63.524534175</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">227</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">63.8851846</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">228</cn></apply></piece><otherwise><cn sbml:units="second">63.941611199</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">229</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">64.012132221</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">230</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">64.322959756</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">231</cn></apply></piece><otherwise><cn sbml:units="second">64.487420147</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">232</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">65.081940683</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">233</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">65.180791099</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">234</cn></apply></piece><otherwise><cn sbml:units="second">65.332978943</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">235</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">66.686321855</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">236</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">66.802872069</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">237</cn></apply></piece><otherwise><cn sbml:units="second">67.156622332</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">238</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">68.730439313</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">239</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">68.905032615</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">240</cn></apply></piece><otherwise><cn sbml:units="second">68.918304404</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">241</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">68.981309166</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">242</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">69.169936952</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">243</cn></apply></piece><otherwise><cn sbml:units="second">69.414817783</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">244</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">69.427684483</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">245</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">69.475374842</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">246</cn></apply></piece><otherwise><cn sbml:units="second">69.47556212</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">247</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">69.55034233</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">248</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">69.729080372</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">249</cn></apply></piece><otherwise><cn sbml:units="second">69.750409546</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">250</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">69.957338998</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">251</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">70.174115279</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">252</cn></apply></piece><otherwise><cn sbml:units="second">70.462958875</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">253</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">70.843391482</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">254</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">70.97573088</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">255</cn></apply></piece><otherwise><cn sbml:units="second">71.209706488</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">256</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">71.223181836</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">257</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">71.580561497</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">258</cn></apply></piece><otherwise><cn sbml:units="second">72.097957189</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">259</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">72.348878083</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">260</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">72.659669523</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">261</cn></apply></piece><otherwise><cn sbml:units="second">73.573123098</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">262</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">73.581700471</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">263</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">73.618650303</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">264</cn></apply></piece><otherwise><cn sbml:units="second">74.043765148</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">265</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">74.097086252</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">266</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">74.246863118</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">267</cn></apply></piece><otherwise><cn sbml:units="second">74.351350461</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">268</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">74.43698848</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">269</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">74.687469302</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">270</cn></apply></piece><otherwise><cn sbml:units="second">74.826048792</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">271</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">75.124529832</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">272</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">75.248712522</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">273</cn></apply></piece><otherwise><cn sbml:units="second">76.101591222</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">274</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">76.220011071</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">275</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">76.450741043</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">276</cn></apply></piece><otherwise><cn sbml:units="second">76.513494921</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">277</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">76.638009511</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">278</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">76.770934068</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">279</cn></apply></piece><otherwise><cn sbml:units="second">76.826444924</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">280</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">77.03694081</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">281</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">77.547769386</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">282</cn></apply></piece><otherwise><cn sbml:units="second">77.856236525</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">283</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">77.908678272</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">284</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">78.071623937</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">285</cn></apply></piece><otherwise><cn sbml:units="second">78.251748801</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">286</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">78.410302591</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">287</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">78.56252587</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">288</cn></apply></piece><otherwise><cn sbml:units="second">78.675087821</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">289</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">79.14425793</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">290</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">79.153283341</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">291</cn></apply></piece><otherwise><cn sbml:units="second">79.572917292</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">292</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">79.969316084</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">293</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">80.088601361</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">294</cn></apply></piece><otherwise><cn sbml:units="second">80.787713258</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">295</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">81.043267295</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">296</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">81.065688481</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">297</cn></apply></piece><otherwise><cn sbml:units="second">81.178084783</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">298</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">81.687347476</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">299</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">82.506498384</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">300</cn></apply></piece><otherwise><cn sbml:units="second">82.663940103</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">301</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">82.794406718</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">302</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">82.948051208</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">303</cn></apply></piece><otherwise><cn sbml:units="second">83.288268271</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">304</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">84.047630402</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">305</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">84.113157202</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">306</cn></apply></piece><otherwise><cn sbml:units="second">84.142403441</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">307</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">84.256861717</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">308</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">84.740489558</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">309</cn></apply></piece><otherwise><cn sbml:units="second">85.080644241</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">310</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">86.239984572</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">311</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">86.300110574</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">312</cn></apply></piece><otherwise><cn sbml:units="second">86.362660992</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">313</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">86.621234481</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">314</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">86.717445061</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">315</cn></apply></piece><otherwise><cn sbml:units="second">86.801711131</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">316</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">87.046003882</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">317</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">87.068914216</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">318</cn></apply></piece><otherwise><cn sbml:units="second">87.271163022</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">319</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">87.272014916</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">320</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">87.384685845</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">321</cn></apply></piece><otherwise><cn sbml:units="second">87.655573498</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">322</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">87.886653527</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">323</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">87.956779036</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">324</cn></apply></piece><otherwise><cn sbml:units="second">88.038638428</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">325</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">88.149781197</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">326</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">88.268763823</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">327</cn></apply></piece><otherwise><cn sbml:units="second">88.840739385</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">328</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">88.913674467</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">329</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">89.134766323</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">330</cn></apply></piece><otherwise><cn sbml:units="second">89.263292544</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">331</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">89.447936105</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">332</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">89.773235502</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">333</cn></apply></piece><otherwise><cn sbml:units="second">90.097315021</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">334</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">90.235673933</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">335</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">90.267503823</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">336</cn></apply></piece><otherwise><cn sbml:units="second">90.564694461</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">337</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">90.762694127</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">338</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">91.081303378</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">339</cn></apply></piece><otherwise><cn sbml:units="second">91.12683948</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">340</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">91.238399941</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">341</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">91.9528566</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">342</cn></apply></piece><otherwise><cn sbml:units="second">92.022370495</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">343</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">92.275221467</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">344</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">92.547451483</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">345</cn></apply></piece><otherwise><cn sbml:units="second">92.744707352</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">346</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">93.037975681</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">347</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">93.280201244</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">348</cn></apply></piece><otherwise><cn sbml:units="second">93.284193981</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">349</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">93.48322418</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">350</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">93.727864263</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">351</cn></apply></piece><otherwise><cn sbml:units="second">93.780444458</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">352</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">93.78118988</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">353</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">93.948936269</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">354</cn></apply></piece><otherwise><cn sbml:units="second">94.221011227</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">355</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">94.469887526</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">356</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">94.517902006</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">357</cn></apply></piece><otherwise><cn sbml:units="second">94.648835948</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">358</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">94.725538588</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">359</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">94.742660514</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">360</cn></apply></piece><otherwise><cn sbml:units="second">95.144627187</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">361</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">95.505597551</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">362</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">95.521265253</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">363</cn></apply></piece><otherwise><cn sbml:units="second">95.98427229</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">364</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">96.45915097</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">365</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">96.725012194</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">366</cn></apply></piece><otherwise><cn sbml:units="second">97.286761427</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">367</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">97.328608144</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">368</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">97.544731947</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">369</cn></apply></piece><otherwise><cn sbml:units="second">98.072000737</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">370</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">98.16398274</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">371</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">98.224234222</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">372</cn></apply></piece><otherwise><cn sbml:units="second">98.328860923</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">373</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">98.339492201</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">374</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">98.493811337</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">375</cn></apply></piece><otherwise><cn sbml:units="second">98.547907734</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">376</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">98.974219541</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">377</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">99.119350597</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">378</cn></apply></piece><otherwise><cn sbml:units="second">99.36062728</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">379</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">99.645899299</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">380</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">99.955704301</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">381</cn></apply></piece><otherwise><cn sbml:units="second">1000000000000000</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></math>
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
<piece><cn sbml:units="second">0.74584065</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">1</cn></apply></piece><otherwise><cn sbml:units="second">0.82706123</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">2</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">2.099181465</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">3</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">2.228970956</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">4</cn></apply></piece><otherwise><cn sbml:units="second">2.34889966</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">5</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">2.960043937</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">6</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">3.097963209</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">7</cn></apply></piece><otherwise><cn sbml:units="second">4.735503039</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">8</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">6.259257877</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">9</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">6.703948143</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">10</cn></apply></piece><otherwise><cn sbml:units="second">7.841929926</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">11</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">8.609325941</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">12</cn></apply></piece><otherwise><cn sbml:units="second">9.484958457</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">13</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">9.900705435</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">14</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">10.0152507</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">15</cn></apply></piece><otherwise><cn sbml:units="second">11.191256779</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">16</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">11.251450283</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">17</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">11.593595835</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">18</cn></apply></piece><otherwise><cn sbml:units="second">11.883508011</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">19</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">12.611899121</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">20</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">15.248442961</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">21</cn></apply></piece><otherwise><cn sbml:units="second">16.073830803</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">22</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">16.438029091</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">23</cn></apply></piece><otherwise><cn sbml:units="second">16.894758238</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">24</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">17.969179195</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">25</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">18.319028882</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">26</cn></apply></piece><otherwise><cn sbml:units="second">19.285116039</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">27</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">19.422151763</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">28</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">19.513984785</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">29</cn></apply></piece><otherwise><cn sbml:units="second">19.780462038</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">30</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">20.236821986</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">31</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">20.998618934</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">32</cn></apply></piece><otherwise><cn sbml:units="second">21.098387387</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">33</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">21.306562452</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">34</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">21.496881148</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">35</cn></apply></piece><otherwise><cn sbml:units="second">21.844296325</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">36</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">22.067007256</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">37</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">22.338228311</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">38</cn></apply></piece><otherwise><cn sbml:units="second">23.37567785</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">39</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">24.124050589</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">40</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">24.293473681</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">41</cn></apply></piece><otherwise><cn sbml:units="second">24.570353247</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">42</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">27.772574694</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">43</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">27.957670127</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">44</cn></apply></piece><otherwise><cn sbml:units="second">30.328979198</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">45</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">31.332928475</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">46</cn></apply></piece><otherwise><cn sbml:units="second">31.478159382</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">47</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">31.480051528</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">48</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">31.672861974</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">49</cn></apply></piece><otherwise><cn sbml:units="second">32.459509591</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">50</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">33.279612601</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">51</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">34.138237126</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">52</cn></apply></piece><otherwise><cn sbml:units="second">34.417414582</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">53</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">34.437637124</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">54</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">34.49774779</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">55</cn></apply></piece><otherwise><cn sbml:units="second">34.522683141</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">56</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">34.767540276</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">57</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">35.991682307</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">58</cn></apply></piece><otherwise><cn sbml:units="second">37.194406546</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">59</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">37.59523336</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">60</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">37.701998892</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">61</cn></apply></piece><otherwise><cn sbml:units="second">38.288989693</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">62</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">38.364384916</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">63</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">38.564068561</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">64</cn></apply></piece><otherwise><cn sbml:units="second">38.623500931</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">65</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">39.258939822</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">66</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">39.570414718</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">67</cn></apply></piece><otherwise><cn sbml:units="second">41.649026202</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">68</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">42.141148257</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">69</cn></apply></piece><otherwise><cn sbml:units="second">43.65832658</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">70</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">43.659076726</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">71</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">44.58761099</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">72</cn></apply></piece><otherwise><cn sbml:units="second">45.442653785</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">73</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">46.928739961</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">74</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">47.860761164</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">75</cn></apply></piece><otherwise><cn sbml:units="second">47.880787555</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">76</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">49.314780039</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">77</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">49.738470233</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">78</cn></apply></piece><otherwise><cn sbml:units="second">50.281781724</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">79</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">50.887248673</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">80</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">50.903107269</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">81</cn></apply></piece><otherwise><cn sbml:units="second">50.937715516</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">82</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">51.34042745</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">83</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">51.435884901</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">84</cn></apply></piece><otherwise><cn sbml:units="second">51.507908172</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">85</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">51.573217868</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">86</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">51.648975617</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">87</cn></apply></piece><otherwise><cn sbml:units="second">52.780933523</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">88</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">52.849443544</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">89</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">53.088816704</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">90</cn></apply></piece><otherwise><cn sbml:units="second">54.692298973</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">91</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">54.899879814</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">92</cn></apply></piece><otherwise><cn sbml:units="second">54.931390379</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">93</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">55.063776585</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">94</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">55.141379885</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">95</cn></apply></piece><otherwise><cn sbml:units="second">55.307493778</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">96</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">56.97055944</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">97</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">58.757747168</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">98</cn></apply></piece><otherwise><cn sbml:units="second">59.047797047</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">99</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">59.068605989</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">100</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">59.433225342</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">101</cn></apply></piece><otherwise><cn sbml:units="second">59.451985447</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">102</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">59.635979736</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">103</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">59.954310813</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">104</cn></apply></piece><otherwise><cn sbml:units="second">60.424209977</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">105</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">60.560605782</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">106</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">61.350506207</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">107</cn></apply></piece><otherwise><cn sbml:units="second">61.515380411</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">108</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">62.729129349</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">109</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">62.761676811</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">110</cn></apply></piece><otherwise><cn sbml:units="second">63.029989844</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">111</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">63.292022622</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">112</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">63.681957518</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">113</cn></apply></piece><otherwise><cn sbml:units="second">63.826700725</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">114</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">63.88543284</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">115</cn></apply></piece><otherwise><cn sbml:units="second">65.3995111</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">116</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">67.266401271</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">117</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">67.658450158</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">118</cn></apply></piece><otherwise><cn sbml:units="second">68.052294052</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">119</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">70.211567648</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">120</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">70.642500282</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">121</cn></apply></piece><otherwise><cn sbml:units="second">72.075982053</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">122</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">72.397486554</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">123</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">72.524057043</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">124</cn></apply></piece><otherwise><cn sbml:units="second">73.018639998</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">125</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">73.243088854</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">126</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">73.619775124</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">127</cn></apply></piece><otherwise><cn sbml:units="second">74.680307158</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">128</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">75.395990199</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">129</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">75.70956543</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">130</cn></apply></piece><otherwise><cn sbml:units="second">76.54816748</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">131</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">76.765001756</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">132</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">76.93376374</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">133</cn></apply></piece><otherwise><cn sbml:units="second">76.93479333</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">134</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">77.801899021</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">135</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">78.26812156</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">136</cn></apply></piece><otherwise><cn sbml:units="second">78.578196987</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">137</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">78.600610388</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">138</cn></apply></piece><otherwise><cn sbml:units="second">79.62031277</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">139</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">79.775969315</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">140</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">80.21495299</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">141</cn></apply></piece><otherwise><cn sbml:units="second">80.677241725</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">142</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">80.904341086</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">143</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">81.327261533</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">144</cn></apply></piece><otherwise><cn sbml:units="second">82.318832059</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">145</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">82.824344537</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">146</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">84.376969903</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">147</cn></apply></piece><otherwise><cn sbml:units="second">84.477340219</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">148</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">84.824166216</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">149</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">84.874582358</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">150</cn></apply></piece><otherwise><cn sbml:units="second">84.898958133</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">151</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">85.050238072</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">152</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">85.2218867</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">153</cn></apply></piece><otherwise><cn sbml:units="second">85.490316735</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">154</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">85.527368714</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">155</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">85.881392347</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">156</cn></apply></piece><otherwise><cn sbml:units="second">86.235861181</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">157</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">86.474329223</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">158</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">86.4981398</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">159</cn></apply></piece><otherwise><cn sbml:units="second">86.845176856</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">160</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">87.105523369</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">161</cn></apply></piece><otherwise><cn sbml:units="second">87.854674843</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">162</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">87.903718817</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">163</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">88.253067426</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">164</cn></apply></piece><otherwise><cn sbml:units="second">89.237349356</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">165</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">89.729086099</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">166</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">90.059203264</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">167</cn></apply></piece><otherwise><cn sbml:units="second">90.160281401</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">168</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">90.629366511</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">169</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">90.667980947</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">170</cn></apply></piece><otherwise><cn sbml:units="second">90.870850643</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">171</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">91.006702597</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">172</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">91.554891803</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">173</cn></apply></piece><otherwise><cn sbml:units="second">94.347821627</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">174</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">96.339907333</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">175</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">97.078536051</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">176</cn></apply></piece><otherwise><cn sbml:units="second">97.42139162</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">177</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">98.496070919</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">178</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">99.165935572</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">179</cn></apply></piece><otherwise><cn sbml:units="second">99.488832597</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">180</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">99.739971654</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">181</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">99.864025228</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">182</cn></apply></piece><otherwise><cn sbml:units="second">1000000000000000</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></math>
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
          <layout:speciesGlyph layout:id="glyph_E1_1_at_6" layout:species="E1_1">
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
            <layout:boundingBox><layout:position layout:x="119" layout:y="442"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E0_1_at_12" layout:species="E0_1">
            <layout:boundingBox><layout:position layout:x="59" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E1_1_at_13" layout:species="E1_1">
            <layout:boundingBox><layout:position layout:x="179" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_I2_at_14" layout:species="I2">
            <layout:boundingBox><layout:position layout:x="961" layout:y="82"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_A2_at_15" layout:species="A2">
            <layout:boundingBox><layout:position layout:x="1111" layout:y="82"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_H2_at_16" layout:species="H2">
            <layout:boundingBox><layout:position layout:x="1431" layout:y="152"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_AH2_at_17" layout:species="AH2">
            <layout:boundingBox><layout:position layout:x="1431" layout:y="82"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_B_at_18" layout:species="B">
            <layout:boundingBox><layout:position layout:x="1621" layout:y="82"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E1_2_at_19" layout:species="E1_2">
            <layout:boundingBox><layout:position layout:x="961" layout:y="207"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_EA2_at_20" layout:species="EA2">
            <layout:boundingBox><layout:position layout:x="1061" layout:y="207"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_Astar2_at_21" layout:species="Astar2">
            <layout:boundingBox><layout:position layout:x="1161" layout:y="277"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_h0_2_at_22" layout:species="h0_2">
            <layout:boundingBox><layout:position layout:x="1251" layout:y="197"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_h_2_at_23" layout:species="h_2">
            <layout:boundingBox><layout:position layout:x="1331" layout:y="277"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_B_at_24" layout:species="B">
            <layout:boundingBox><layout:position layout:x="979" layout:y="442"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E0_2_at_25" layout:species="E0_2">
            <layout:boundingBox><layout:position layout:x="919" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E1_2_at_26" layout:species="E1_2">
            <layout:boundingBox><layout:position layout:x="1039" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_I3_at_27" layout:species="I3">
            <layout:boundingBox><layout:position layout:x="101" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_A3_at_28" layout:species="A3">
            <layout:boundingBox><layout:position layout:x="251" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_H3_at_29" layout:species="H3">
            <layout:boundingBox><layout:position layout:x="571" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_AH3_at_30" layout:species="AH3">
            <layout:boundingBox><layout:position layout:x="571" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_B_at_31" layout:species="B">
            <layout:boundingBox><layout:position layout:x="761" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E1_3_at_32" layout:species="E1_3">
            <layout:boundingBox><layout:position layout:x="101" layout:y="682"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_EA3_at_33" layout:species="EA3">
            <layout:boundingBox><layout:position layout:x="201" layout:y="682"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_Astar3_at_34" layout:species="Astar3">
            <layout:boundingBox><layout:position layout:x="301" layout:y="752"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_h0_3_at_35" layout:species="h0_3">
            <layout:boundingBox><layout:position layout:x="391" layout:y="672"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_h_3_at_36" layout:species="h_3">
            <layout:boundingBox><layout:position layout:x="471" layout:y="752"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_B_at_37" layout:species="B">
            <layout:boundingBox><layout:position layout:x="119" layout:y="917"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E0_3_at_38" layout:species="E0_3">
            <layout:boundingBox><layout:position layout:x="59" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E1_3_at_39" layout:species="E1_3">
            <layout:boundingBox><layout:position layout:x="179" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_I4_at_40" layout:species="I4">
            <layout:boundingBox><layout:position layout:x="961" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_A4_at_41" layout:species="A4">
            <layout:boundingBox><layout:position layout:x="1111" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_H4_at_42" layout:species="H4">
            <layout:boundingBox><layout:position layout:x="1431" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_AH4_at_43" layout:species="AH4">
            <layout:boundingBox><layout:position layout:x="1431" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_B_at_44" layout:species="B">
            <layout:boundingBox><layout:position layout:x="1621" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E1_4_at_45" layout:species="E1_4">
            <layout:boundingBox><layout:position layout:x="961" layout:y="682"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_EA4_at_46" layout:species="EA4">
            <layout:boundingBox><layout:position layout:x="1061" layout:y="682"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_Astar4_at_47" layout:species="Astar4">
            <layout:boundingBox><layout:position layout:x="1161" layout:y="752"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_h0_4_at_48" layout:species="h0_4">
            <layout:boundingBox><layout:position layout:x="1251" layout:y="672"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_h_4_at_49" layout:species="h_4">
            <layout:boundingBox><layout:position layout:x="1331" layout:y="752"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_B_at_50" layout:species="B">
            <layout:boundingBox><layout:position layout:x="979" layout:y="917"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E0_4_at_51" layout:species="E0_4">
            <layout:boundingBox><layout:position layout:x="919" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E1_4_at_52" layout:species="E1_4">
            <layout:boundingBox><layout:position layout:x="1039" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_I5_at_53" layout:species="I5">
            <layout:boundingBox><layout:position layout:x="101" layout:y="1032"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_A5_at_54" layout:species="A5">
            <layout:boundingBox><layout:position layout:x="251" layout:y="1032"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_H5_at_55" layout:species="H5">
            <layout:boundingBox><layout:position layout:x="571" layout:y="1102"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_AH5_at_56" layout:species="AH5">
            <layout:boundingBox><layout:position layout:x="571" layout:y="1032"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_B_at_57" layout:species="B">
            <layout:boundingBox><layout:position layout:x="761" layout:y="1032"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E1_5_at_58" layout:species="E1_5">
            <layout:boundingBox><layout:position layout:x="101" layout:y="1157"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_EA5_at_59" layout:species="EA5">
            <layout:boundingBox><layout:position layout:x="201" layout:y="1157"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_Astar5_at_60" layout:species="Astar5">
            <layout:boundingBox><layout:position layout:x="301" layout:y="1227"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_h0_5_at_61" layout:species="h0_5">
            <layout:boundingBox><layout:position layout:x="391" layout:y="1147"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_h_5_at_62" layout:species="h_5">
            <layout:boundingBox><layout:position layout:x="471" layout:y="1227"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_B_at_63" layout:species="B">
            <layout:boundingBox><layout:position layout:x="119" layout:y="1392"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E0_5_at_64" layout:species="E0_5">
            <layout:boundingBox><layout:position layout:x="59" layout:y="1297"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E1_5_at_65" layout:species="E1_5">
            <layout:boundingBox><layout:position layout:x="179" layout:y="1297"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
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
          <layout:reactionGlyph layout:id="glyph_E1_1_A1_to_EA1" layout:reaction="E1_1_A1_to_EA1">
            <layout:boundingBox><layout:position layout:x="176" layout:y="156"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_E1_1_A1_to_EA1_1" layout:speciesGlyph="glyph_E1_1_at_6" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="160"/><layout:end layout:x="143.3" layout:y="204"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_E1_1_A1_to_EA1_2" layout:speciesGlyph="glyph_A1_at_2" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="160"/><layout:end layout:x="255.4" layout:y="111"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_E1_1_A1_to_EA1_3" layout:speciesGlyph="glyph_EA1_at_7" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="160"/><layout:end layout:x="216.7" layout:y="204"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_EA1_to_E1_1_Astar1" layout:reaction="EA1_to_E1_1_Astar1">
            <layout:boundingBox><layout:position layout:x="176" layout:y="286"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_EA1_to_E1_1_Astar1_1" layout:speciesGlyph="glyph_EA1_at_7" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="290"/><layout:end layout:x="218.6" layout:y="236"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_EA1_to_E1_1_Astar1_2" layout:speciesGlyph="glyph_E1_1_at_6" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="290"/><layout:end layout:x="141.4" layout:y="236"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_EA1_to_E1_1_Astar1_3" layout:speciesGlyph="glyph_Astar1_at_8" layout:role="product">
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
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="148" layout:y="382"/><layout:end layout:x="148" layout:y="439"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_1_to_E1_1_2" layout:speciesGlyph="glyph_E0_1_at_12" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="148" layout:y="382"/><layout:end layout:x="120" layout:y="371.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_1_to_E1_1_3" layout:speciesGlyph="glyph_E1_1_at_13" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="148" layout:y="382"/><layout:end layout:x="176" layout:y="371.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_I2_to_A2" layout:reaction="I2_to_A2">
            <layout:boundingBox><layout:position layout:x="1061" layout:y="91"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_I2_to_A2_1" layout:speciesGlyph="glyph_I2_at_14" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1065" layout:y="95"/><layout:end layout:x="1022" layout:y="95"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_I2_to_A2_2" layout:speciesGlyph="glyph_A2_at_15" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1065" layout:y="95"/><layout:end layout:x="1108" layout:y="95"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_A2_H2_to_AH2" layout:reaction="A2_H2_to_AH2">
            <layout:boundingBox><layout:position layout:x="1336" layout:y="91"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_A2_H2_to_AH2_1" layout:speciesGlyph="glyph_A2_at_15" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1340" layout:y="95"/><layout:end layout:x="1172" layout:y="95"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A2_H2_to_AH2_2" layout:speciesGlyph="glyph_H2_at_16" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1340" layout:y="95"/><layout:end layout:x="1432.6" layout:y="149"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A2_H2_to_AH2_3" layout:speciesGlyph="glyph_AH2_at_17" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1340" layout:y="95"/><layout:end layout:x="1428" layout:y="95"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_AH2_to_B_H2" layout:reaction="AH2_to_B_H2">
            <layout:boundingBox><layout:position layout:x="1581" layout:y="91"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_AH2_to_B_H2_1" layout:speciesGlyph="glyph_AH2_at_17" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1585" layout:y="95"/><layout:end layout:x="1492" layout:y="95"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AH2_to_B_H2_2" layout:speciesGlyph="glyph_B_at_18" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1585" layout:y="95"/><layout:end layout:x="1618" layout:y="95"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AH2_to_B_H2_3" layout:speciesGlyph="glyph_H2_at_16" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1585" layout:y="95"/><layout:end layout:x="1488.6" layout:y="149"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_E1_2_A2_to_EA2" layout:reaction="E1_2_A2_to_EA2">
            <layout:boundingBox><layout:position layout:x="1036" layout:y="156"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_E1_2_A2_to_EA2_1" layout:speciesGlyph="glyph_E1_2_at_19" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1040" layout:y="160"/><layout:end layout:x="1003.3" layout:y="204"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_E1_2_A2_to_EA2_2" layout:speciesGlyph="glyph_A2_at_15" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1040" layout:y="160"/><layout:end layout:x="1115.4" layout:y="111"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_E1_2_A2_to_EA2_3" layout:speciesGlyph="glyph_EA2_at_20" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1040" layout:y="160"/><layout:end layout:x="1076.7" layout:y="204"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_EA2_to_E1_2_Astar2" layout:reaction="EA2_to_E1_2_Astar2">
            <layout:boundingBox><layout:position layout:x="1036" layout:y="286"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_EA2_to_E1_2_Astar2_1" layout:speciesGlyph="glyph_EA2_at_20" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1040" layout:y="290"/><layout:end layout:x="1078.6" layout:y="236"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_EA2_to_E1_2_Astar2_2" layout:speciesGlyph="glyph_E1_2_at_19" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1040" layout:y="290"/><layout:end layout:x="1001.4" layout:y="236"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_EA2_to_E1_2_Astar2_3" layout:speciesGlyph="glyph_Astar2_at_21" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1040" layout:y="290"/><layout:end layout:x="1158" layout:y="290"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_Astar2_to_A2" layout:reaction="Astar2_to_A2">
            <layout:boundingBox><layout:position layout:x="1161" layout:y="171"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_Astar2_to_A2_1" layout:speciesGlyph="glyph_Astar2_at_21" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1165" layout:y="175"/><layout:end layout:x="1186.5" layout:y="274"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_Astar2_to_A2_2" layout:speciesGlyph="glyph_A2_at_15" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1165" layout:y="175"/><layout:end layout:x="1145" layout:y="111"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_h0_2_Astar2_to_h_2" layout:reaction="h0_2_Astar2_to_h_2">
            <layout:boundingBox><layout:position layout:x="1276" layout:y="286"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_2_Astar2_to_h_2_1" layout:speciesGlyph="glyph_h0_2_at_22" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1280" layout:y="290"/><layout:end layout:x="1280" layout:y="226"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_2_Astar2_to_h_2_2" layout:speciesGlyph="glyph_Astar2_at_21" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1280" layout:y="290"/><layout:end layout:x="1222" layout:y="290"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_2_Astar2_to_h_2_3" layout:speciesGlyph="glyph_h_2_at_23" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1280" layout:y="290"/><layout:end layout:x="1328" layout:y="290"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_h0_2_to_H2_h0_2" layout:reaction="h0_2_to_H2_h0_2">
            <layout:boundingBox><layout:position layout:x="1361" layout:y="171"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_2_to_H2_h0_2_1" layout:speciesGlyph="glyph_h0_2_at_22" layout:role="modifier">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1312" layout:y="196.8"/><layout:end layout:x="1365" layout:y="175"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_2_to_H2_h0_2_2" layout:speciesGlyph="glyph_H2_at_16" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1365" layout:y="175"/><layout:end layout:x="1428" layout:y="168.4"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_h_2_to_H2_h_2" layout:reaction="h_2_to_H2_h_2">
            <layout:boundingBox><layout:position layout:x="1456" layout:y="241"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_h_2_to_H2_h_2_1" layout:speciesGlyph="glyph_h_2_at_23" layout:role="modifier">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1392" layout:y="275.6"/><layout:end layout:x="1460" layout:y="245"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h_2_to_H2_h_2_2" layout:speciesGlyph="glyph_H2_at_16" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1460" layout:y="245"/><layout:end layout:x="1460" layout:y="181"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_H2_to_nothing" layout:reaction="H2_to_nothing">
            <layout:boundingBox><layout:position layout:x="1536" layout:y="196"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_H2_to_nothing_1" layout:speciesGlyph="glyph_H2_at_16" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1540" layout:y="200"/><layout:end layout:x="1492" layout:y="179"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E0_2_to_E1_2" layout:reaction="B_E0_2_to_E1_2">
            <layout:boundingBox><layout:position layout:x="1004" layout:y="378"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_2_to_E1_2_1" layout:speciesGlyph="glyph_B_at_24" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1008" layout:y="382"/><layout:end layout:x="1008" layout:y="439"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_2_to_E1_2_2" layout:speciesGlyph="glyph_E0_2_at_25" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1008" layout:y="382"/><layout:end layout:x="980" layout:y="371.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_2_to_E1_2_3" layout:speciesGlyph="glyph_E1_2_at_26" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1008" layout:y="382"/><layout:end layout:x="1036" layout:y="371.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_I3_to_A3" layout:reaction="I3_to_A3">
            <layout:boundingBox><layout:position layout:x="201" layout:y="566"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_I3_to_A3_1" layout:speciesGlyph="glyph_I3_at_27" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="205" layout:y="570"/><layout:end layout:x="162" layout:y="570"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_I3_to_A3_2" layout:speciesGlyph="glyph_A3_at_28" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="205" layout:y="570"/><layout:end layout:x="248" layout:y="570"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_A3_H3_to_AH3" layout:reaction="A3_H3_to_AH3">
            <layout:boundingBox><layout:position layout:x="476" layout:y="566"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_A3_H3_to_AH3_1" layout:speciesGlyph="glyph_A3_at_28" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="480" layout:y="570"/><layout:end layout:x="312" layout:y="570"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A3_H3_to_AH3_2" layout:speciesGlyph="glyph_H3_at_29" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="480" layout:y="570"/><layout:end layout:x="572.6" layout:y="624"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A3_H3_to_AH3_3" layout:speciesGlyph="glyph_AH3_at_30" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="480" layout:y="570"/><layout:end layout:x="568" layout:y="570"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_AH3_to_B_H3" layout:reaction="AH3_to_B_H3">
            <layout:boundingBox><layout:position layout:x="721" layout:y="566"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_AH3_to_B_H3_1" layout:speciesGlyph="glyph_AH3_at_30" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="725" layout:y="570"/><layout:end layout:x="632" layout:y="570"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AH3_to_B_H3_2" layout:speciesGlyph="glyph_B_at_31" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="725" layout:y="570"/><layout:end layout:x="758" layout:y="570"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AH3_to_B_H3_3" layout:speciesGlyph="glyph_H3_at_29" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="725" layout:y="570"/><layout:end layout:x="628.6" layout:y="624"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_E1_3_A3_to_EA3" layout:reaction="E1_3_A3_to_EA3">
            <layout:boundingBox><layout:position layout:x="176" layout:y="631"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_E1_3_A3_to_EA3_1" layout:speciesGlyph="glyph_E1_3_at_32" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="635"/><layout:end layout:x="143.3" layout:y="679"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_E1_3_A3_to_EA3_2" layout:speciesGlyph="glyph_A3_at_28" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="635"/><layout:end layout:x="255.4" layout:y="586"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_E1_3_A3_to_EA3_3" layout:speciesGlyph="glyph_EA3_at_33" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="635"/><layout:end layout:x="216.7" layout:y="679"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_EA3_to_E1_3_Astar3" layout:reaction="EA3_to_E1_3_Astar3">
            <layout:boundingBox><layout:position layout:x="176" layout:y="761"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_EA3_to_E1_3_Astar3_1" layout:speciesGlyph="glyph_EA3_at_33" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="765"/><layout:end layout:x="218.6" layout:y="711"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_EA3_to_E1_3_Astar3_2" layout:speciesGlyph="glyph_E1_3_at_32" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="765"/><layout:end layout:x="141.4" layout:y="711"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_EA3_to_E1_3_Astar3_3" layout:speciesGlyph="glyph_Astar3_at_34" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="765"/><layout:end layout:x="298" layout:y="765"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_Astar3_to_A3" layout:reaction="Astar3_to_A3">
            <layout:boundingBox><layout:position layout:x="301" layout:y="646"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_Astar3_to_A3_1" layout:speciesGlyph="glyph_Astar3_at_34" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="305" layout:y="650"/><layout:end layout:x="326.5" layout:y="749"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_Astar3_to_A3_2" layout:speciesGlyph="glyph_A3_at_28" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="305" layout:y="650"/><layout:end layout:x="285" layout:y="586"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_h0_3_Astar3_to_h_3" layout:reaction="h0_3_Astar3_to_h_3">
            <layout:boundingBox><layout:position layout:x="416" layout:y="761"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_3_Astar3_to_h_3_1" layout:speciesGlyph="glyph_h0_3_at_35" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="420" layout:y="765"/><layout:end layout:x="420" layout:y="701"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_3_Astar3_to_h_3_2" layout:speciesGlyph="glyph_Astar3_at_34" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="420" layout:y="765"/><layout:end layout:x="362" layout:y="765"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_3_Astar3_to_h_3_3" layout:speciesGlyph="glyph_h_3_at_36" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="420" layout:y="765"/><layout:end layout:x="468" layout:y="765"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_h0_3_to_H3_h0_3" layout:reaction="h0_3_to_H3_h0_3">
            <layout:boundingBox><layout:position layout:x="501" layout:y="646"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_3_to_H3_h0_3_1" layout:speciesGlyph="glyph_h0_3_at_35" layout:role="modifier">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="452" layout:y="671.8"/><layout:end layout:x="505" layout:y="650"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_3_to_H3_h0_3_2" layout:speciesGlyph="glyph_H3_at_29" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="505" layout:y="650"/><layout:end layout:x="568" layout:y="643.4"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_h_3_to_H3_h_3" layout:reaction="h_3_to_H3_h_3">
            <layout:boundingBox><layout:position layout:x="596" layout:y="716"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_h_3_to_H3_h_3_1" layout:speciesGlyph="glyph_h_3_at_36" layout:role="modifier">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="532" layout:y="750.6"/><layout:end layout:x="600" layout:y="720"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h_3_to_H3_h_3_2" layout:speciesGlyph="glyph_H3_at_29" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="600" layout:y="720"/><layout:end layout:x="600" layout:y="656"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_H3_to_nothing" layout:reaction="H3_to_nothing">
            <layout:boundingBox><layout:position layout:x="676" layout:y="671"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_H3_to_nothing_1" layout:speciesGlyph="glyph_H3_at_29" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="680" layout:y="675"/><layout:end layout:x="632" layout:y="654"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E0_3_to_E1_3" layout:reaction="B_E0_3_to_E1_3">
            <layout:boundingBox><layout:position layout:x="144" layout:y="853"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_3_to_E1_3_1" layout:speciesGlyph="glyph_B_at_37" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="148" layout:y="857"/><layout:end layout:x="148" layout:y="914"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_3_to_E1_3_2" layout:speciesGlyph="glyph_E0_3_at_38" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="148" layout:y="857"/><layout:end layout:x="120" layout:y="846.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_3_to_E1_3_3" layout:speciesGlyph="glyph_E1_3_at_39" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="148" layout:y="857"/><layout:end layout:x="176" layout:y="846.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_I4_to_A4" layout:reaction="I4_to_A4">
            <layout:boundingBox><layout:position layout:x="1061" layout:y="566"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_I4_to_A4_1" layout:speciesGlyph="glyph_I4_at_40" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1065" layout:y="570"/><layout:end layout:x="1022" layout:y="570"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_I4_to_A4_2" layout:speciesGlyph="glyph_A4_at_41" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1065" layout:y="570"/><layout:end layout:x="1108" layout:y="570"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_A4_H4_to_AH4" layout:reaction="A4_H4_to_AH4">
            <layout:boundingBox><layout:position layout:x="1336" layout:y="566"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_A4_H4_to_AH4_1" layout:speciesGlyph="glyph_A4_at_41" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1340" layout:y="570"/><layout:end layout:x="1172" layout:y="570"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A4_H4_to_AH4_2" layout:speciesGlyph="glyph_H4_at_42" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1340" layout:y="570"/><layout:end layout:x="1432.6" layout:y="624"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A4_H4_to_AH4_3" layout:speciesGlyph="glyph_AH4_at_43" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1340" layout:y="570"/><layout:end layout:x="1428" layout:y="570"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_AH4_to_B_H4" layout:reaction="AH4_to_B_H4">
            <layout:boundingBox><layout:position layout:x="1581" layout:y="566"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_AH4_to_B_H4_1" layout:speciesGlyph="glyph_AH4_at_43" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1585" layout:y="570"/><layout:end layout:x="1492" layout:y="570"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AH4_to_B_H4_2" layout:speciesGlyph="glyph_B_at_44" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1585" layout:y="570"/><layout:end layout:x="1618" layout:y="570"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AH4_to_B_H4_3" layout:speciesGlyph="glyph_H4_at_42" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1585" layout:y="570"/><layout:end layout:x="1488.6" layout:y="624"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_E1_4_A4_to_EA4" layout:reaction="E1_4_A4_to_EA4">
            <layout:boundingBox><layout:position layout:x="1036" layout:y="631"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_E1_4_A4_to_EA4_1" layout:speciesGlyph="glyph_E1_4_at_45" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1040" layout:y="635"/><layout:end layout:x="1003.3" layout:y="679"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_E1_4_A4_to_EA4_2" layout:speciesGlyph="glyph_A4_at_41" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1040" layout:y="635"/><layout:end layout:x="1115.4" layout:y="586"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_E1_4_A4_to_EA4_3" layout:speciesGlyph="glyph_EA4_at_46" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1040" layout:y="635"/><layout:end layout:x="1076.7" layout:y="679"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_EA4_to_E1_4_Astar4" layout:reaction="EA4_to_E1_4_Astar4">
            <layout:boundingBox><layout:position layout:x="1036" layout:y="761"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_EA4_to_E1_4_Astar4_1" layout:speciesGlyph="glyph_EA4_at_46" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1040" layout:y="765"/><layout:end layout:x="1078.6" layout:y="711"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_EA4_to_E1_4_Astar4_2" layout:speciesGlyph="glyph_E1_4_at_45" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1040" layout:y="765"/><layout:end layout:x="1001.4" layout:y="711"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_EA4_to_E1_4_Astar4_3" layout:speciesGlyph="glyph_Astar4_at_47" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1040" layout:y="765"/><layout:end layout:x="1158" layout:y="765"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_Astar4_to_A4" layout:reaction="Astar4_to_A4">
            <layout:boundingBox><layout:position layout:x="1161" layout:y="646"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_Astar4_to_A4_1" layout:speciesGlyph="glyph_Astar4_at_47" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1165" layout:y="650"/><layout:end layout:x="1186.5" layout:y="749"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_Astar4_to_A4_2" layout:speciesGlyph="glyph_A4_at_41" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1165" layout:y="650"/><layout:end layout:x="1145" layout:y="586"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_h0_4_Astar4_to_h_4" layout:reaction="h0_4_Astar4_to_h_4">
            <layout:boundingBox><layout:position layout:x="1276" layout:y="761"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_4_Astar4_to_h_4_1" layout:speciesGlyph="glyph_h0_4_at_48" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1280" layout:y="765"/><layout:end layout:x="1280" layout:y="701"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_4_Astar4_to_h_4_2" layout:speciesGlyph="glyph_Astar4_at_47" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1280" layout:y="765"/><layout:end layout:x="1222" layout:y="765"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_4_Astar4_to_h_4_3" layout:speciesGlyph="glyph_h_4_at_49" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1280" layout:y="765"/><layout:end layout:x="1328" layout:y="765"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_h0_4_to_H4_h0_4" layout:reaction="h0_4_to_H4_h0_4">
            <layout:boundingBox><layout:position layout:x="1361" layout:y="646"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_4_to_H4_h0_4_1" layout:speciesGlyph="glyph_h0_4_at_48" layout:role="modifier">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1312" layout:y="671.8"/><layout:end layout:x="1365" layout:y="650"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_4_to_H4_h0_4_2" layout:speciesGlyph="glyph_H4_at_42" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1365" layout:y="650"/><layout:end layout:x="1428" layout:y="643.4"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_h_4_to_H4_h_4" layout:reaction="h_4_to_H4_h_4">
            <layout:boundingBox><layout:position layout:x="1456" layout:y="716"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_h_4_to_H4_h_4_1" layout:speciesGlyph="glyph_h_4_at_49" layout:role="modifier">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1392" layout:y="750.6"/><layout:end layout:x="1460" layout:y="720"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h_4_to_H4_h_4_2" layout:speciesGlyph="glyph_H4_at_42" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1460" layout:y="720"/><layout:end layout:x="1460" layout:y="656"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_H4_to_nothing" layout:reaction="H4_to_nothing">
            <layout:boundingBox><layout:position layout:x="1536" layout:y="671"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_H4_to_nothing_1" layout:speciesGlyph="glyph_H4_at_42" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1540" layout:y="675"/><layout:end layout:x="1492" layout:y="654"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E0_4_to_E1_4" layout:reaction="B_E0_4_to_E1_4">
            <layout:boundingBox><layout:position layout:x="1004" layout:y="853"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_4_to_E1_4_1" layout:speciesGlyph="glyph_B_at_50" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1008" layout:y="857"/><layout:end layout:x="1008" layout:y="914"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_4_to_E1_4_2" layout:speciesGlyph="glyph_E0_4_at_51" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1008" layout:y="857"/><layout:end layout:x="980" layout:y="846.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_4_to_E1_4_3" layout:speciesGlyph="glyph_E1_4_at_52" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1008" layout:y="857"/><layout:end layout:x="1036" layout:y="846.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_I5_to_A5" layout:reaction="I5_to_A5">
            <layout:boundingBox><layout:position layout:x="201" layout:y="1041"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_I5_to_A5_1" layout:speciesGlyph="glyph_I5_at_53" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="205" layout:y="1045"/><layout:end layout:x="162" layout:y="1045"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_I5_to_A5_2" layout:speciesGlyph="glyph_A5_at_54" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="205" layout:y="1045"/><layout:end layout:x="248" layout:y="1045"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_A5_H5_to_AH5" layout:reaction="A5_H5_to_AH5">
            <layout:boundingBox><layout:position layout:x="476" layout:y="1041"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_A5_H5_to_AH5_1" layout:speciesGlyph="glyph_A5_at_54" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="480" layout:y="1045"/><layout:end layout:x="312" layout:y="1045"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A5_H5_to_AH5_2" layout:speciesGlyph="glyph_H5_at_55" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="480" layout:y="1045"/><layout:end layout:x="572.6" layout:y="1099"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A5_H5_to_AH5_3" layout:speciesGlyph="glyph_AH5_at_56" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="480" layout:y="1045"/><layout:end layout:x="568" layout:y="1045"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_AH5_to_B_H5" layout:reaction="AH5_to_B_H5">
            <layout:boundingBox><layout:position layout:x="721" layout:y="1041"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_AH5_to_B_H5_1" layout:speciesGlyph="glyph_AH5_at_56" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="725" layout:y="1045"/><layout:end layout:x="632" layout:y="1045"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AH5_to_B_H5_2" layout:speciesGlyph="glyph_B_at_57" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="725" layout:y="1045"/><layout:end layout:x="758" layout:y="1045"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AH5_to_B_H5_3" layout:speciesGlyph="glyph_H5_at_55" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="725" layout:y="1045"/><layout:end layout:x="628.6" layout:y="1099"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_E1_5_A5_to_EA5" layout:reaction="E1_5_A5_to_EA5">
            <layout:boundingBox><layout:position layout:x="176" layout:y="1106"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_E1_5_A5_to_EA5_1" layout:speciesGlyph="glyph_E1_5_at_58" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="1110"/><layout:end layout:x="143.3" layout:y="1154"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_E1_5_A5_to_EA5_2" layout:speciesGlyph="glyph_A5_at_54" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="1110"/><layout:end layout:x="255.4" layout:y="1061"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_E1_5_A5_to_EA5_3" layout:speciesGlyph="glyph_EA5_at_59" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="1110"/><layout:end layout:x="216.7" layout:y="1154"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_EA5_to_E1_5_Astar5" layout:reaction="EA5_to_E1_5_Astar5">
            <layout:boundingBox><layout:position layout:x="176" layout:y="1236"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_EA5_to_E1_5_Astar5_1" layout:speciesGlyph="glyph_EA5_at_59" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="1240"/><layout:end layout:x="218.6" layout:y="1186"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_EA5_to_E1_5_Astar5_2" layout:speciesGlyph="glyph_E1_5_at_58" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="1240"/><layout:end layout:x="141.4" layout:y="1186"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_EA5_to_E1_5_Astar5_3" layout:speciesGlyph="glyph_Astar5_at_60" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="180" layout:y="1240"/><layout:end layout:x="298" layout:y="1240"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_Astar5_to_A5" layout:reaction="Astar5_to_A5">
            <layout:boundingBox><layout:position layout:x="301" layout:y="1121"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_Astar5_to_A5_1" layout:speciesGlyph="glyph_Astar5_at_60" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="305" layout:y="1125"/><layout:end layout:x="326.5" layout:y="1224"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_Astar5_to_A5_2" layout:speciesGlyph="glyph_A5_at_54" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="305" layout:y="1125"/><layout:end layout:x="285" layout:y="1061"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_h0_5_Astar5_to_h_5" layout:reaction="h0_5_Astar5_to_h_5">
            <layout:boundingBox><layout:position layout:x="416" layout:y="1236"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_5_Astar5_to_h_5_1" layout:speciesGlyph="glyph_h0_5_at_61" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="420" layout:y="1240"/><layout:end layout:x="420" layout:y="1176"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_5_Astar5_to_h_5_2" layout:speciesGlyph="glyph_Astar5_at_60" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="420" layout:y="1240"/><layout:end layout:x="362" layout:y="1240"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_5_Astar5_to_h_5_3" layout:speciesGlyph="glyph_h_5_at_62" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="420" layout:y="1240"/><layout:end layout:x="468" layout:y="1240"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_h0_5_to_H5_h0_5" layout:reaction="h0_5_to_H5_h0_5">
            <layout:boundingBox><layout:position layout:x="501" layout:y="1121"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_5_to_H5_h0_5_1" layout:speciesGlyph="glyph_h0_5_at_61" layout:role="modifier">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="452" layout:y="1146.8"/><layout:end layout:x="505" layout:y="1125"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h0_5_to_H5_h0_5_2" layout:speciesGlyph="glyph_H5_at_55" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="505" layout:y="1125"/><layout:end layout:x="568" layout:y="1118.4"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_h_5_to_H5_h_5" layout:reaction="h_5_to_H5_h_5">
            <layout:boundingBox><layout:position layout:x="596" layout:y="1191"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_h_5_to_H5_h_5_1" layout:speciesGlyph="glyph_h_5_at_62" layout:role="modifier">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="532" layout:y="1225.6"/><layout:end layout:x="600" layout:y="1195"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_h_5_to_H5_h_5_2" layout:speciesGlyph="glyph_H5_at_55" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="600" layout:y="1195"/><layout:end layout:x="600" layout:y="1131"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_H5_to_nothing" layout:reaction="H5_to_nothing">
            <layout:boundingBox><layout:position layout:x="676" layout:y="1146"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_H5_to_nothing_1" layout:speciesGlyph="glyph_H5_at_55" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="680" layout:y="1150"/><layout:end layout:x="632" layout:y="1129"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E0_5_to_E1_5" layout:reaction="B_E0_5_to_E1_5">
            <layout:boundingBox><layout:position layout:x="144" layout:y="1328"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_5_to_E1_5_1" layout:speciesGlyph="glyph_B_at_63" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="148" layout:y="1332"/><layout:end layout:x="148" layout:y="1389"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_5_to_E1_5_2" layout:speciesGlyph="glyph_E0_5_at_64" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="148" layout:y="1332"/><layout:end layout:x="120" layout:y="1321.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_5_to_E1_5_3" layout:speciesGlyph="glyph_E1_5_at_65" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="148" layout:y="1332"/><layout:end layout:x="176" layout:y="1321.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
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
          <layout:textGlyph layout:id="glyph_E1_1_at_6_label" layout:graphicalObject="glyph_E1_1_at_6" layout:originOfText="E1_1">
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
            <layout:boundingBox><layout:position layout:x="119" layout:y="442"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E0_1_at_12_label" layout:graphicalObject="glyph_E0_1_at_12" layout:originOfText="E0_1">
            <layout:boundingBox><layout:position layout:x="59" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E1_1_at_13_label" layout:graphicalObject="glyph_E1_1_at_13" layout:originOfText="E1_1">
            <layout:boundingBox><layout:position layout:x="179" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_I2_at_14_label" layout:graphicalObject="glyph_I2_at_14" layout:originOfText="I2">
            <layout:boundingBox><layout:position layout:x="961" layout:y="82"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A2_at_15_label" layout:graphicalObject="glyph_A2_at_15" layout:originOfText="A2">
            <layout:boundingBox><layout:position layout:x="1111" layout:y="82"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_H2_at_16_label" layout:graphicalObject="glyph_H2_at_16" layout:originOfText="H2">
            <layout:boundingBox><layout:position layout:x="1431" layout:y="152"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AH2_at_17_label" layout:graphicalObject="glyph_AH2_at_17" layout:originOfText="AH2">
            <layout:boundingBox><layout:position layout:x="1431" layout:y="82"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_at_18_label" layout:graphicalObject="glyph_B_at_18" layout:originOfText="B">
            <layout:boundingBox><layout:position layout:x="1621" layout:y="82"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E1_2_at_19_label" layout:graphicalObject="glyph_E1_2_at_19" layout:originOfText="E1_2">
            <layout:boundingBox><layout:position layout:x="961" layout:y="207"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_EA2_at_20_label" layout:graphicalObject="glyph_EA2_at_20" layout:originOfText="EA2">
            <layout:boundingBox><layout:position layout:x="1061" layout:y="207"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_Astar2_at_21_label" layout:graphicalObject="glyph_Astar2_at_21" layout:originOfText="Astar2">
            <layout:boundingBox><layout:position layout:x="1161" layout:y="277"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h0_2_at_22_label" layout:graphicalObject="glyph_h0_2_at_22" layout:originOfText="h0_2">
            <layout:boundingBox><layout:position layout:x="1251" layout:y="197"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h_2_at_23_label" layout:graphicalObject="glyph_h_2_at_23" layout:originOfText="h_2">
            <layout:boundingBox><layout:position layout:x="1331" layout:y="277"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_at_24_label" layout:graphicalObject="glyph_B_at_24" layout:originOfText="B">
            <layout:boundingBox><layout:position layout:x="979" layout:y="442"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E0_2_at_25_label" layout:graphicalObject="glyph_E0_2_at_25" layout:originOfText="E0_2">
            <layout:boundingBox><layout:position layout:x="919" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E1_2_at_26_label" layout:graphicalObject="glyph_E1_2_at_26" layout:originOfText="E1_2">
            <layout:boundingBox><layout:position layout:x="1039" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_I3_at_27_label" layout:graphicalObject="glyph_I3_at_27" layout:originOfText="I3">
            <layout:boundingBox><layout:position layout:x="101" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A3_at_28_label" layout:graphicalObject="glyph_A3_at_28" layout:originOfText="A3">
            <layout:boundingBox><layout:position layout:x="251" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_H3_at_29_label" layout:graphicalObject="glyph_H3_at_29" layout:originOfText="H3">
            <layout:boundingBox><layout:position layout:x="571" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AH3_at_30_label" layout:graphicalObject="glyph_AH3_at_30" layout:originOfText="AH3">
            <layout:boundingBox><layout:position layout:x="571" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_at_31_label" layout:graphicalObject="glyph_B_at_31" layout:originOfText="B">
            <layout:boundingBox><layout:position layout:x="761" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E1_3_at_32_label" layout:graphicalObject="glyph_E1_3_at_32" layout:originOfText="E1_3">
            <layout:boundingBox><layout:position layout:x="101" layout:y="682"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_EA3_at_33_label" layout:graphicalObject="glyph_EA3_at_33" layout:originOfText="EA3">
            <layout:boundingBox><layout:position layout:x="201" layout:y="682"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_Astar3_at_34_label" layout:graphicalObject="glyph_Astar3_at_34" layout:originOfText="Astar3">
            <layout:boundingBox><layout:position layout:x="301" layout:y="752"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h0_3_at_35_label" layout:graphicalObject="glyph_h0_3_at_35" layout:originOfText="h0_3">
            <layout:boundingBox><layout:position layout:x="391" layout:y="672"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h_3_at_36_label" layout:graphicalObject="glyph_h_3_at_36" layout:originOfText="h_3">
            <layout:boundingBox><layout:position layout:x="471" layout:y="752"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_at_37_label" layout:graphicalObject="glyph_B_at_37" layout:originOfText="B">
            <layout:boundingBox><layout:position layout:x="119" layout:y="917"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E0_3_at_38_label" layout:graphicalObject="glyph_E0_3_at_38" layout:originOfText="E0_3">
            <layout:boundingBox><layout:position layout:x="59" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E1_3_at_39_label" layout:graphicalObject="glyph_E1_3_at_39" layout:originOfText="E1_3">
            <layout:boundingBox><layout:position layout:x="179" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_I4_at_40_label" layout:graphicalObject="glyph_I4_at_40" layout:originOfText="I4">
            <layout:boundingBox><layout:position layout:x="961" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A4_at_41_label" layout:graphicalObject="glyph_A4_at_41" layout:originOfText="A4">
            <layout:boundingBox><layout:position layout:x="1111" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_H4_at_42_label" layout:graphicalObject="glyph_H4_at_42" layout:originOfText="H4">
            <layout:boundingBox><layout:position layout:x="1431" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AH4_at_43_label" layout:graphicalObject="glyph_AH4_at_43" layout:originOfText="AH4">
            <layout:boundingBox><layout:position layout:x="1431" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_at_44_label" layout:graphicalObject="glyph_B_at_44" layout:originOfText="B">
            <layout:boundingBox><layout:position layout:x="1621" layout:y="557"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E1_4_at_45_label" layout:graphicalObject="glyph_E1_4_at_45" layout:originOfText="E1_4">
            <layout:boundingBox><layout:position layout:x="961" layout:y="682"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_EA4_at_46_label" layout:graphicalObject="glyph_EA4_at_46" layout:originOfText="EA4">
            <layout:boundingBox><layout:position layout:x="1061" layout:y="682"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_Astar4_at_47_label" layout:graphicalObject="glyph_Astar4_at_47" layout:originOfText="Astar4">
            <layout:boundingBox><layout:position layout:x="1161" layout:y="752"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h0_4_at_48_label" layout:graphicalObject="glyph_h0_4_at_48" layout:originOfText="h0_4">
            <layout:boundingBox><layout:position layout:x="1251" layout:y="672"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h_4_at_49_label" layout:graphicalObject="glyph_h_4_at_49" layout:originOfText="h_4">
            <layout:boundingBox><layout:position layout:x="1331" layout:y="752"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_at_50_label" layout:graphicalObject="glyph_B_at_50" layout:originOfText="B">
            <layout:boundingBox><layout:position layout:x="979" layout:y="917"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E0_4_at_51_label" layout:graphicalObject="glyph_E0_4_at_51" layout:originOfText="E0_4">
            <layout:boundingBox><layout:position layout:x="919" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E1_4_at_52_label" layout:graphicalObject="glyph_E1_4_at_52" layout:originOfText="E1_4">
            <layout:boundingBox><layout:position layout:x="1039" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_I5_at_53_label" layout:graphicalObject="glyph_I5_at_53" layout:originOfText="I5">
            <layout:boundingBox><layout:position layout:x="101" layout:y="1032"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A5_at_54_label" layout:graphicalObject="glyph_A5_at_54" layout:originOfText="A5">
            <layout:boundingBox><layout:position layout:x="251" layout:y="1032"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_H5_at_55_label" layout:graphicalObject="glyph_H5_at_55" layout:originOfText="H5">
            <layout:boundingBox><layout:position layout:x="571" layout:y="1102"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AH5_at_56_label" layout:graphicalObject="glyph_AH5_at_56" layout:originOfText="AH5">
            <layout:boundingBox><layout:position layout:x="571" layout:y="1032"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_at_57_label" layout:graphicalObject="glyph_B_at_57" layout:originOfText="B">
            <layout:boundingBox><layout:position layout:x="761" layout:y="1032"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E1_5_at_58_label" layout:graphicalObject="glyph_E1_5_at_58" layout:originOfText="E1_5">
            <layout:boundingBox><layout:position layout:x="101" layout:y="1157"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_EA5_at_59_label" layout:graphicalObject="glyph_EA5_at_59" layout:originOfText="EA5">
            <layout:boundingBox><layout:position layout:x="201" layout:y="1157"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_Astar5_at_60_label" layout:graphicalObject="glyph_Astar5_at_60" layout:originOfText="Astar5">
            <layout:boundingBox><layout:position layout:x="301" layout:y="1227"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h0_5_at_61_label" layout:graphicalObject="glyph_h0_5_at_61" layout:originOfText="h0_5">
            <layout:boundingBox><layout:position layout:x="391" layout:y="1147"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_h_5_at_62_label" layout:graphicalObject="glyph_h_5_at_62" layout:originOfText="h_5">
            <layout:boundingBox><layout:position layout:x="471" layout:y="1227"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_at_63_label" layout:graphicalObject="glyph_B_at_63" layout:originOfText="B">
            <layout:boundingBox><layout:position layout:x="119" layout:y="1392"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E0_5_at_64_label" layout:graphicalObject="glyph_E0_5_at_64" layout:originOfText="E0_5">
            <layout:boundingBox><layout:position layout:x="59" layout:y="1297"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E1_5_at_65_label" layout:graphicalObject="glyph_E1_5_at_65" layout:originOfText="E1_5">
            <layout:boundingBox><layout:position layout:x="179" layout:y="1297"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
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
          <layout:textGlyph layout:id="glyph_E1_1_A1_to_EA1_label" layout:graphicalObject="glyph_E1_1_A1_to_EA1" layout:originOfText="k_AE">
            <layout:boundingBox><layout:position layout:x="150" layout:y="135"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_EA1_to_E1_1_Astar1_label" layout:graphicalObject="glyph_EA1_to_E1_1_Astar1" layout:originOfText="k_AstarE">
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
          <layout:textGlyph layout:id="glyph_I2_to_A2_label" layout:graphicalObject="glyph_I2_to_A2" layout:originOfText="k_IA">
            <layout:boundingBox><layout:position layout:x="1035" layout:y="70"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A2_H2_to_AH2_label" layout:graphicalObject="glyph_A2_H2_to_AH2" layout:originOfText="k_AH">
            <layout:boundingBox><layout:position layout:x="1310" layout:y="70"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AH2_to_B_H2_label" layout:graphicalObject="glyph_AH2_to_B_H2" layout:originOfText="k_HB">
            <layout:boundingBox><layout:position layout:x="1555" layout:y="70"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E1_2_A2_to_EA2_label" layout:graphicalObject="glyph_E1_2_A2_to_EA2" layout:originOfText="k_AE">
            <layout:boundingBox><layout:position layout:x="1010" layout:y="135"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_EA2_to_E1_2_Astar2_label" layout:graphicalObject="glyph_EA2_to_E1_2_Astar2" layout:originOfText="k_AstarE">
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
          <layout:textGlyph layout:id="glyph_I3_to_A3_label" layout:graphicalObject="glyph_I3_to_A3" layout:originOfText="k_IA">
            <layout:boundingBox><layout:position layout:x="175" layout:y="545"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A3_H3_to_AH3_label" layout:graphicalObject="glyph_A3_H3_to_AH3" layout:originOfText="k_AH">
            <layout:boundingBox><layout:position layout:x="450" layout:y="545"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AH3_to_B_H3_label" layout:graphicalObject="glyph_AH3_to_B_H3" layout:originOfText="k_HB">
            <layout:boundingBox><layout:position layout:x="695" layout:y="545"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E1_3_A3_to_EA3_label" layout:graphicalObject="glyph_E1_3_A3_to_EA3" layout:originOfText="k_AE">
            <layout:boundingBox><layout:position layout:x="150" layout:y="610"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_EA3_to_E1_3_Astar3_label" layout:graphicalObject="glyph_EA3_to_E1_3_Astar3" layout:originOfText="k_AstarE">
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
          <layout:textGlyph layout:id="glyph_I4_to_A4_label" layout:graphicalObject="glyph_I4_to_A4" layout:originOfText="k_IA">
            <layout:boundingBox><layout:position layout:x="1035" layout:y="545"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A4_H4_to_AH4_label" layout:graphicalObject="glyph_A4_H4_to_AH4" layout:originOfText="k_AH">
            <layout:boundingBox><layout:position layout:x="1310" layout:y="545"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AH4_to_B_H4_label" layout:graphicalObject="glyph_AH4_to_B_H4" layout:originOfText="k_HB">
            <layout:boundingBox><layout:position layout:x="1555" layout:y="545"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E1_4_A4_to_EA4_label" layout:graphicalObject="glyph_E1_4_A4_to_EA4" layout:originOfText="k_AE">
            <layout:boundingBox><layout:position layout:x="1010" layout:y="610"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_EA4_to_E1_4_Astar4_label" layout:graphicalObject="glyph_EA4_to_E1_4_Astar4" layout:originOfText="k_AstarE">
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
          <layout:textGlyph layout:id="glyph_I5_to_A5_label" layout:graphicalObject="glyph_I5_to_A5" layout:originOfText="k_IA">
            <layout:boundingBox><layout:position layout:x="175" layout:y="1020"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A5_H5_to_AH5_label" layout:graphicalObject="glyph_A5_H5_to_AH5" layout:originOfText="k_AH">
            <layout:boundingBox><layout:position layout:x="450" layout:y="1020"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AH5_to_B_H5_label" layout:graphicalObject="glyph_AH5_to_B_H5" layout:originOfText="k_HB">
            <layout:boundingBox><layout:position layout:x="695" layout:y="1020"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E1_5_A5_to_EA5_label" layout:graphicalObject="glyph_E1_5_A5_to_EA5" layout:originOfText="k_AE">
            <layout:boundingBox><layout:position layout:x="150" layout:y="1085"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_EA5_to_E1_5_Astar5_label" layout:graphicalObject="glyph_EA5_to_E1_5_Astar5" layout:originOfText="k_AstarE">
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
          <layout:textGlyph layout:id="glyph_B_to_nothing_label" layout:graphicalObject="glyph_B_to_nothing" layout:originOfText="k_B0">
            <layout:boundingBox><layout:position layout:x="760" layout:y="187"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
        </layout:listOfTextGlyphs>
      </layout:layout>
    </layout:listOfLayouts>
  </model>
</sbml>
