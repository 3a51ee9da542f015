<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" level="3" version="1">
  <model metaid="meta_dcn" id="dcn" substanceUnits="micromole" timeUnits="second" volumeUnits="litre" areaUnits="square_metre" lengthUnits="metre" extentUnits="micromole" name="d-CN on task TC2 (N = 3, m = 3)">
    <notes><body xmlns="http://www.w3.org/1999/xhtml">
        <h1>d-CN on task TC2 (N = 3, m = 3)</h1>
        <p>A neuron made of DNA. Join and Fork gates turn inputs A into the state B (signal integration), faster where their weight H is high (signal modulation). B opens a polymer that releases the learning signal L, and L turns the inputs still present into weight (weight accumulation).</p>
        <p>The design is from J. Fil, N. Dalchau and D. Chu, Programming molecular systems to emulate a learning spiking neuron, ACS Synthetic Biology (2022), doi:10.1021/acssynbio.1c00625.</p>
        <h2>Settings</h2>
        <ul>
          <li>Model: d-CN, decay first-order, semantics infinite</li>
          <li>Channels, N: 3</li>
          <li>Non-linearity, m: 3</li>
          <li>Input: drawn with seed 1</li>
          <li>Task from 0 s: TC2: boli at 0.0001 Hz; channels 1, 2 fire in that order, 1 s apart (jitter 0 s, pairing probability 1)</li>
          <li>Duration: 1e+06 s</li>
          <li>Parameters: preset default</li>
          <li>Made by: sbmlneuron 0.1.0</li>
        </ul>
        <h2>How to run it</h2>
        <p>Run a time course from 0 to 1e+06 s, and plot the weights H1, H2, H3. What the neuron has learned is their mean over the last 20% of the run. All input is in the events.</p>
        <p>Roles: the inputs are A1, A2, A3; the state is B; the learning signal is L.</p>
        <p>Concentrations are in µM. Use a stiff deterministic solver: a stochastic run would not finish.</p>
        <p>Use a tool that runs events, such as COPASI, roadrunner, tellurium, AMICI or bngsim. Myokit and bioscrape ignore them, and give wrong weights without an error.</p>
        <p>Each channel has one event: it adds a bolus, counts it, and looks up the time of the next.</p>
        <h2>Departures from the paper</h2>
        <ul>
          <li>Where the paper's prose and its Visual DSD listing differ, this follows the listing: 80,000 µM of integration fuel, not 50,000, and 0.05 µM of H collector in a dose, not 0.1, which erases the weights.</li>
          <li>B keeps the listing's first-order leak also when collectors are injected. Without it B piles up.</li>
        </ul>
        <h2>Physical caveats</h2>
        <ul>
          <li>The listing's tube cannot be made: with three channels it holds 1.97 M of strands and gates, about 41 kg of DNA in a litre. Its fuel levels stand for a supply that is kept topped up.</li>
          <li>No gate leaks: nothing reacts without a toehold. Real gates do, at a rate that grows with the product of their concentration and their fuel's.</li>
        </ul>
        <p style="font-size:xx-small;color:grey">A copy of the roles, for tools that drop annotations. Keep it. sbmlneuron record: PDNJ2V65N7NUMDH7K4EL7NADNRGZNF354TGUTUFFIUJQYS5XHR2IK4MWNDV6VU45 OZ3UU2QE7HPUP4TELNGZWDXVRNC54B7Z4PDZD5GDNDSXZI7C4IHH3UGORZHKCGGD 5DAI34TMTLSSGWTLLSCYMV5K2IZG6VMDYJHM5L4ZB5O5GKF74WSTSWHMXSZ5BKAK YGW6BYT2T3ARXJZNFBN4CK7HG6YFMEIDYTHFXUFW5VRIAOIR2FA2YEKCUROTRA4X IGX22MV4QFV26ITB7JQQYKYVEJ5LRL6REMP5ORFDL3LRCLSBA6UITXG7ETKJ2SIX GMJOQWVUAEKLJTTMDOJBC2YVYGRUCFIYBWUSNUS3NXL5AC3YHMLMY3YFNI5NFYYN KENQHLOHQA3CN3B5RSL72V4VMXL6ZVNTSNFB3BLDF664TYEVGZR3RTXAIKM3EVU5 NC5MRYF453DPBB3XMRZNGMEWYYMSYSMQQ6YCLWY3YLQQARJUSI2QPTFN33YDPOL7 BTZ7GG5Y3FNAEHLVBFT5UGNX33BMWIRPBLZGHZPU5GKOFGYX2MPVKGOC2YXLLS5G MWPP6XE4GDNAUW7FZFXAZBHX7XUHNZ3QNBKYX7SFEDRV2QCBVXESC77L2CI4OLTO F3AGR4QOAGU7I2UFPZGJOKBQFNTYZO7P3WOA5HGCV74TRT3T7CT4X47FZEKSPSZA 3CYOVEB4MROYIEZZS6BJCZ7ZZHYMMJMUEQNMX2B4OCHJCZIB2M2TE32MTGRMWGWQ 56BZZYQTEQSGPMCBNQ7UGRMWVW2A64PCPRCUSQXO3WADFQLRZLMYGLSKETH5T4ER HCWDFOGVWF3B3JKCURGGXNJBMVOZXDJ6ODONKHNKTDOPR3RTIWYVWIUUZIZFRIXY YWOMEPKJEJAB42NLUY6TJANF23HFIANG3FX37AGYDWRCO5YE6GE3YJ3SZ6JBD7BU QXG3U73YZERUMR4PDG6KMMFRJ7E2MOYWJIHY33SSBWQCHILLLOZU2T4CUK24CNSS TK2S2VTCAZMXD3KERU4CJHFSP5VQ5MSHKWJNZ666PRC3PEFBM3YCOUR6USLV4OIC Y6NZ4JMISK26O3HINVCU5JVKFMR4GTUPXJ2LNJFH2WTQEA2N5NWMBC4QDQV46L2K DXBJL2SMSRJEL7EMZOMPEWSZ3Z62B3KSJFYRURCWZILDM5CES4OJXENWFNWXLRGR UPWEJDQRN46DB37JCEFDGSQFICBDTH5SSB4SDPZTQHKCPF3ML7FPNJLML6TG3KLN VTWEZVCLSVQ7MLNTCILOEJDNI6W2CSVHVFTGYROYKLNWUEPVXXRJHG6FMUXPELDC CUDPXSF3Q6RXZBBTFFYEJ2EY5WGGCY6INX7C4PPM66RS7SZMBPQYFPNYPE6R3UUL IAKVJHGMKGQBKVXQTQAC55B3AE57VOYE6RNIWIL5BSBGESA7QNQDNJEPIEYBXUW7 CZYGQWIHUVL5GIP56T7NKN7OE6OVPUZB7U67O645YWID4QT7GGSI7UB7DPJEP2E7 BXUWP3T7UVV67NO6Z2TUH6UJQTN7SNZFRDPF5QUO7Y7ATPO6MJEB7BNBDDJEOYMY BXU2GMGMQ32FOJCISWWKSNZMKKKT5JMJZ5YEGHYZWWSK5RJVJPFJVZXBJAVPFSXD X4O5U4RLWWJQNBNJRQXUMSR6BWYMI7OUGGFLAXGYEX2WHHTW5GWPAVAQLNTQGV7G SN7KSNBUIYWLVFSF5SHFLHO7BVYLZNS3N3ER6UXSROSJVWV5K5V2YRC56HEO3I5D Y3BHLPU7LPMGEVO55FJHVQPP2IR2KF3X3SLXSJAB7TCM27ZNQPO25U7TWQNGEBT7 2HODLGJUJAW3OAU2ZTDUAPM4E3Z5ITRHSPKBPAPGVVE6TWVN6QCGOOXJOKERQQ7K MO6BEVOY6BBFX44IYT7H3WGP67X44JLHVBW7TOHX33HN6OU53247Z45PBQ7M5U3Y JXLLCK662NLPDYP7ELJSV3KTLSTV6RXKSGX6HJ2WI2XEGOZDFCXEVF2IMXJ5EQFS G5YIDNT2CKXLIHSQIRELZCHLBWKF572MTADTPIUOI36CHAPMFAHH5R6RVRF5HYLW T6TF42ML2VBKJSKKQPGZF7TBBH57QH4SEZG5K end</p>
      </body></notes>
    <annotation><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqmodel="http://biomodels.net/model-qualifiers/"><rdf:Description rdf:about="#meta_dcn"><bqmodel:isDescribedBy><rdf:Bag><rdf:li rdf:resource="https://identifiers.org/doi/10.1021/acssynbio.1c00625"/></rdf:Bag></bqmodel:isDescribedBy></rdf:Description></rdf:RDF><sbmlneuron:experiment xmlns:sbmlneuron="urn:sbmlneuron:experiment">{"format_version": 2, "version": "0.1.0", "model": "dcn", "name": "d-CN", "summary": "A neuron made of DNA. Join and Fork gates turn inputs A into the state B (signal integration), faster where their weight H is high (signal modulation). B opens a polymer that releases the learning signal L, and L turns the inputs still present into weight (weight accumulation).", "citation": "J. Fil, N. Dalchau and D. Chu, Programming molecular systems to emulate a learning spiking neuron, ACS Synthetic Biology (2022), doi:10.1021/acssynbio.1c00625", "departures": ["Where the paper's prose and its Visual DSD listing differ, this follows the listing: 80,000 \u00b5M of integration fuel, not 50,000, and 0.05 \u00b5M of H collector in a dose, not 0.1, which erases the weights.", "B keeps the listing's first-order leak also when collectors are injected. Without it B piles up."], "caveats": ["The listing's tube cannot be made: with three channels it holds 1.97 M of strands and gates, about 41 kg of DNA in a litre. Its fuel levels stand for a supply that is kept topped up.", "No gate leaks: nothing reacts without a toehold. Real gates do, at a rate that grows with the product of their concentration and their fuel's."], "preset": "default", "m": 3, "variant": {"decay": "first-order", "semantics": "infinite"}, "settings": {}, "roles": {"inputs": ["A1", "A2", "A3"], "weights": ["H1", "H2", "H3"], "state": "B", "signal": "L", "level": 0.1, "plasticity": ["bind_tiwa", "k_H0"], "needs": ["bind_te", "bind_tiwa"], "threshold": null, "reserves": [["signal integration", "Join_SI1", "Join_SI1_spent", "fuel_SI"], ["signal integration", "Fork_SI1", "Fork_SI1_spent", "fuel_SI"], ["signal integration", "Join_SI2", "Join_SI2_spent", "fuel_SI"], ["signal integration", "Fork_SI2", "Fork_SI2_spent", "fuel_SI"], ["signal integration", "Join_SI3", "Join_SI3_spent", "fuel_SI"], ["signal integration", "Fork_SI3", "Fork_SI3_spent", "fuel_SI"], ["signal modulation", "Join_SM1", "Join_SM1_spent", "fuel_SM"], ["signal modulation", "Fork_SM1", "Fork_SM1_spent", "fuel_SM"], ["signal modulation", "Join_SM2", "Join_SM2_spent", "fuel_SM"], ["signal modulation", "Fork_SM2", "Fork_SM2_spent", "fuel_SM"], ["signal modulation", "Join_SM3", "Join_SM3_spent", "fuel_SM"], ["signal modulation", "Fork_SM3", "Fork_SM3_spent", "fuel_SM"], ["weight accumulation", "Join_WA1", "Join_WA1_spent", "fuel_WA"], ["weight accumulation", "Fork_WA1", "Fork_WA1_spent", "fuel_WA"], ["weight accumulation", "Join_WA2", "Join_WA2_spent", "fuel_WA"], ["weight accumulation", "Fork_WA2", "Fork_WA2_spent", "fuel_WA"], ["weight accumulation", "Join_WA3", "Join_WA3_spent", "fuel_WA"], ["weight accumulation", "Fork_WA3", "Fork_WA3_spent", "fuel_WA"]], "shows_order": false, "labels": [], "timing": {"frequency": 0.0001, "delay": 1.0, "jitter": 0.0, "beat": 2000.0, "response": 500.0, "close_up": 1000.0, "duration": 1000000.0, "points": 2001, "averaged": 0.2}}, "unit": "\u00b5M", "advice": "Gates and fuels keep exchanging strands at rest. Use --method ode, or dcn with --preset low-copy", "bolus": "bolus", "input": "task", "phases": [{"name": "TC2", "start": 0.0, "frequencies": [0.0001, 0.0001, 0.0001], "correlated": [1, 2], "delay": 1.0, "jitter": 0.0, "pairing": 1.0, "beat": 2000.0}], "expected": null, "encoding": "compact", "input_end": 1000000.0, "input_seed": 1, "at_start": {}, "duration": 1000000.0, "seed": 1, "title": "", "author": "", "history": [], "trained_on": [], "members": []}</sbmlneuron:experiment></annotation>
    <listOfUnitDefinitions>
      <unitDefinition id="micromole">
        <listOfUnits>
          <unit kind="mole" exponent="1" scale="-6" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="square_metre">
        <listOfUnits>
          <unit kind="metre" exponent="2" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="per_micromolar_per_second">
        <listOfUnits>
          <unit kind="mole" exponent="-1" scale="-6" multiplier="1"/>
          <unit kind="litre" exponent="1" scale="0" multiplier="1"/>
          <unit kind="second" exponent="-1" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="micromolar">
        <listOfUnits>
          <unit kind="mole" exponent="1" scale="-6" multiplier="1"/>
          <unit kind="litre" exponent="-1" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="per_second">
        <listOfUnits>
          <unit kind="second" exponent="-1" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
    </listOfUnitDefinitions>
    <listOfCompartments>
      <compartment sboTerm="SBO:0000290" id="tube" name="tube" spatialDimensions="3" size="1" units="litre" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">The test tube</p></notes>
      </compartment>
    </listOfCompartments>
    <listOfSpecies>
      <species sboTerm="SBO:0000251" id="H1" name="H1" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Weight of channel 1. Visual DSD: &lt;th^ h1&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="H2" name="H2" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Weight of channel 2. Visual DSD: &lt;th^ h2&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="H3" name="H3" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Weight of channel 3. Visual DSD: &lt;th^ h3&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="B" name="B" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Internal state. Visual DSD: &lt;tb^ b&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="A1" name="A1" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 1, which receives its boli. Visual DSD: &lt;ta^ a1&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="A2" name="A2" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 2, which receives its boli. Visual DSD: &lt;ta^ a2&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="A3" name="A3" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 3, which receives its boli. Visual DSD: &lt;ta^ a3&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="L" name="L" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Learning signal. Visual DSD: &lt;b te3^ b&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="E0" name="E0" compartment="tube" initialConcentration="5" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Activation strand 0. Visual DSD: &lt;te0^ b&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="E1" name="E1" compartment="tube" initialConcentration="5" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Activation strand 1. Visual DSD: &lt;te1^ b&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="E2" name="E2" compartment="tube" initialConcentration="5" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Activation strand 2. Visual DSD: &lt;te2^ b&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="nE0" name="nE0" compartment="tube" initialConcentration="10" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Back strand of E0. Visual DSD: &lt;b te0^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="nE1" name="nE1" compartment="tube" initialConcentration="10" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Back strand of E1. Visual DSD: &lt;b te1^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="nE2" name="nE2" compartment="tube" initialConcentration="10" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Back strand of E2. Visual DSD: &lt;b te2^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="nB" name="nB" compartment="tube" initialConcentration="10" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Back strand of B. Visual DSD: &lt;b tb^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Polymer" name="Polymer" compartment="tube" initialConcentration="10" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Activation polymer. Visual DSD: {tb^*}[b te0^]:[b tb^]:[b te1^]:[b tb^]:[b te2^]:[b te3^]&lt;b&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fsi1" name="Fsi1" compartment="tube" initialConcentration="80000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fuel for signal integration of channel 1. Visual DSD: &lt;tfsi^ fsi1&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SI1" name="Join_SI1" compartment="tube" initialConcentration="80000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join gate for signal integration. Visual DSD: {tfsi^*}[fsi1 ta^]:[a1 tisi^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SI1" name="Fork_SI1" compartment="tube" initialConcentration="80000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork gate for signal integration. Visual DSD: [i]:[tb^ b]:[ta^ a1]{tisi^*}</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="b_ta" name="b_ta" compartment="tube" initialConcentration="240000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork helper. Visual DSD: &lt;b ta^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="i_tb" name="i_tb" compartment="tube" initialConcentration="315000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork seal. Visual DSD: &lt;i tb^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="tisi_i" name="tisi_i" compartment="tube" initialConcentration="240000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join seal. Visual DSD: &lt;tisi^ i&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SM1" name="Join_SM1" compartment="tube" initialConcentration="25000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join gate for signal modulation. Visual DSD: {ta^*}[a1 th^]:[h1 tism^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SM1" name="Fork_SM1" compartment="tube" initialConcentration="25000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork gate for signal modulation. Visual DSD: [i]:[tb^ b]:[th^ h1]{tism^*}</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="b_th" name="b_th" compartment="tube" initialConcentration="75000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork helper. Visual DSD: &lt;b th^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="tism_i" name="tism_i" compartment="tube" initialConcentration="75000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join seal. Visual DSD: &lt;tism^ i&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_WA1" name="Join_WA1" compartment="tube" initialConcentration="10000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join gate for weight accumulation. Visual DSD: {ta^*}[a1 te3^]:[b tiwa1^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA1" name="Fork_WA1" compartment="tube" initialConcentration="10000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork gate for weight accumulation. Visual DSD: [i]:[th^ h1]:&lt;b&gt;[te3^ b]{tiwa1^*}</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="h1_te3" name="h1_te3" compartment="tube" initialConcentration="10000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork helper. Visual DSD: &lt;h1 te3^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="i_th" name="i_th" compartment="tube" initialConcentration="30000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork seal. Visual DSD: &lt;i th^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="tiwa1_i" name="tiwa1_i" compartment="tube" initialConcentration="10000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join seal. Visual DSD: &lt;tiwa1^ i&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fsi2" name="Fsi2" compartment="tube" initialConcentration="80000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fuel for signal integration of channel 2. Visual DSD: &lt;tfsi^ fsi2&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SI2" name="Join_SI2" compartment="tube" initialConcentration="80000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join gate for signal integration. Visual DSD: {tfsi^*}[fsi2 ta^]:[a2 tisi^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SI2" name="Fork_SI2" compartment="tube" initialConcentration="80000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork gate for signal integration. Visual DSD: [i]:[tb^ b]:[ta^ a2]{tisi^*}</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SM2" name="Join_SM2" compartment="tube" initialConcentration="25000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join gate for signal modulation. Visual DSD: {ta^*}[a2 th^]:[h2 tism^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SM2" name="Fork_SM2" compartment="tube" initialConcentration="25000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork gate for signal modulation. Visual DSD: [i]:[tb^ b]:[th^ h2]{tism^*}</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_WA2" name="Join_WA2" compartment="tube" initialConcentration="10000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join gate for weight accumulation. Visual DSD: {ta^*}[a2 te3^]:[b tiwa2^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA2" name="Fork_WA2" compartment="tube" initialConcentration="10000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork gate for weight accumulation. Visual DSD: [i]:[th^ h2]:&lt;b&gt;[te3^ b]{tiwa2^*}</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="h2_te3" name="h2_te3" compartment="tube" initialConcentration="10000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork helper. Visual DSD: &lt;h2 te3^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="tiwa2_i" name="tiwa2_i" compartment="tube" initialConcentration="10000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join seal. Visual DSD: &lt;tiwa2^ i&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fsi3" name="Fsi3" compartment="tube" initialConcentration="80000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fuel for signal integration of channel 3. Visual DSD: &lt;tfsi^ fsi3&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SI3" name="Join_SI3" compartment="tube" initialConcentration="80000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join gate for signal integration. Visual DSD: {tfsi^*}[fsi3 ta^]:[a3 tisi^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SI3" name="Fork_SI3" compartment="tube" initialConcentration="80000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork gate for signal integration. Visual DSD: [i]:[tb^ b]:[ta^ a3]{tisi^*}</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SM3" name="Join_SM3" compartment="tube" initialConcentration="25000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join gate for signal modulation. Visual DSD: {ta^*}[a3 th^]:[h3 tism^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SM3" name="Fork_SM3" compartment="tube" initialConcentration="25000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork gate for signal modulation. Visual DSD: [i]:[tb^ b]:[th^ h3]{tism^*}</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_WA3" name="Join_WA3" compartment="tube" initialConcentration="10000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join gate for weight accumulation. Visual DSD: {ta^*}[a3 te3^]:[b tiwa3^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA3" name="Fork_WA3" compartment="tube" initialConcentration="10000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork gate for weight accumulation. Visual DSD: [i]:[th^ h3]:&lt;b&gt;[te3^ b]{tiwa3^*}</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="h3_te3" name="h3_te3" compartment="tube" initialConcentration="10000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork helper. Visual DSD: &lt;h3 te3^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="tiwa3_i" name="tiwa3_i" compartment="tube" initialConcentration="10000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join seal. Visual DSD: &lt;tiwa3^ i&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Polymer_1" name="Polymer_1" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Polymer after 1 of its strand exchanges. Visual DSD: [tb^ b]:{te0^*}[b tb^]:[b te1^]:[b tb^]:[b te2^]:[b te3^]&lt;b&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SI1_1" name="Join_SI1_1" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SI1 after 1 of its strand exchanges. Visual DSD: [tfsi^ fsi1]:{ta^*}[a1 tisi^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="fsi1_ta" name="fsi1_ta" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;fsi1 ta^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SM1_1" name="Join_SM1_1" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SM1 after 1 of its strand exchanges. Visual DSD: [ta^ a1]:{th^*}[h1 tism^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="a1_th" name="a1_th" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;a1 th^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_WA1_1" name="Join_WA1_1" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_WA1 after 1 of its strand exchanges. Visual DSD: [ta^ a1]:{te3^*}[b tiwa1^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="a1_te3" name="a1_te3" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;a1 te3^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SI2_1" name="Join_SI2_1" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SI2 after 1 of its strand exchanges. Visual DSD: [tfsi^ fsi2]:{ta^*}[a2 tisi^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="fsi2_ta" name="fsi2_ta" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;fsi2 ta^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SM2_1" name="Join_SM2_1" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SM2 after 1 of its strand exchanges. Visual DSD: [ta^ a2]:{th^*}[h2 tism^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="a2_th" name="a2_th" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;a2 th^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_WA2_1" name="Join_WA2_1" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_WA2 after 1 of its strand exchanges. Visual DSD: [ta^ a2]:{te3^*}[b tiwa2^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="a2_te3" name="a2_te3" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;a2 te3^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SI3_1" name="Join_SI3_1" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SI3 after 1 of its strand exchanges. Visual DSD: [tfsi^ fsi3]:{ta^*}[a3 tisi^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="fsi3_ta" name="fsi3_ta" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;fsi3 ta^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SM3_1" name="Join_SM3_1" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SM3 after 1 of its strand exchanges. Visual DSD: [ta^ a3]:{th^*}[h3 tism^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="a3_th" name="a3_th" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;a3 th^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_WA3_1" name="Join_WA3_1" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_WA3 after 1 of its strand exchanges. Visual DSD: [ta^ a3]:{te3^*}[b tiwa3^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="a3_te3" name="a3_te3" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;a3 te3^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Polymer_2" name="Polymer_2" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Polymer after 2 of its strand exchanges. Visual DSD: [tb^ b]:[te0^ b]:{tb^*}[b te1^]:[b tb^]:[b te2^]:[b te3^]&lt;b&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SI1_2" name="Join_SI1_2" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SI1 after 2 of its strand exchanges. Visual DSD: [tfsi^ fsi1]:[ta^ a1]:{tisi^*}[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="a1_tisi" name="a1_tisi" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;a1 tisi^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SM1_2" name="Join_SM1_2" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SM1 after 2 of its strand exchanges. Visual DSD: [ta^ a1]:[th^ h1]:{tism^*}[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="h1_tism" name="h1_tism" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;h1 tism^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_WA1_2" name="Join_WA1_2" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_WA1 after 2 of its strand exchanges. Visual DSD: [ta^ a1]:&lt;b&gt;[te3^ b]:{tiwa1^*}[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="b_tiwa1" name="b_tiwa1" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;b tiwa1^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SI2_2" name="Join_SI2_2" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SI2 after 2 of its strand exchanges. Visual DSD: [tfsi^ fsi2]:[ta^ a2]:{tisi^*}[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="a2_tisi" name="a2_tisi" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;a2 tisi^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SM2_2" name="Join_SM2_2" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SM2 after 2 of its strand exchanges. Visual DSD: [ta^ a2]:[th^ h2]:{tism^*}[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="h2_tism" name="h2_tism" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;h2 tism^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_WA2_2" name="Join_WA2_2" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_WA2 after 2 of its strand exchanges. Visual DSD: [ta^ a2]:&lt;b&gt;[te3^ b]:{tiwa2^*}[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="b_tiwa2" name="b_tiwa2" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;b tiwa2^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SI3_2" name="Join_SI3_2" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SI3 after 2 of its strand exchanges. Visual DSD: [tfsi^ fsi3]:[ta^ a3]:{tisi^*}[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="a3_tisi" name="a3_tisi" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;a3 tisi^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SM3_2" name="Join_SM3_2" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SM3 after 2 of its strand exchanges. Visual DSD: [ta^ a3]:[th^ h3]:{tism^*}[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="h3_tism" name="h3_tism" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;h3 tism^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_WA3_2" name="Join_WA3_2" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_WA3 after 2 of its strand exchanges. Visual DSD: [ta^ a3]:&lt;b&gt;[te3^ b]:{tiwa3^*}[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="b_tiwa3" name="b_tiwa3" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;b tiwa3^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Polymer_3" name="Polymer_3" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Polymer after 3 of its strand exchanges. Visual DSD: [tb^ b]:[te0^ b]:[tb^ b]:{te1^*}[b tb^]:[b te2^]:[b te3^]&lt;b&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SI1_spent" name="Join_SI1_spent" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SI1, sealed and spent. Visual DSD: [tfsi^ fsi1]:[ta^ a1]:[tisi^ i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="waste_i" name="waste_i" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Waste. Visual DSD: &lt;i&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SI1_1" name="Fork_SI1_1" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SI1 after 1 of its strand exchanges. Visual DSD: [i]:[tb^ b]:{ta^*}[a1 tisi^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SM1_spent" name="Join_SM1_spent" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SM1, sealed and spent. Visual DSD: [ta^ a1]:[th^ h1]:[tism^ i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SM1_1" name="Fork_SM1_1" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SM1 after 1 of its strand exchanges. Visual DSD: [i]:[tb^ b]:{th^*}[h1 tism^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_WA1_spent" name="Join_WA1_spent" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_WA1, sealed and spent. Visual DSD: [ta^ a1]:&lt;b&gt;[te3^ b]:[tiwa1^ i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA1_1" name="Fork_WA1_1" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_WA1 after 1 of its strand exchanges. Visual DSD: [i]:[th^ h1]:{te3^*}[b tiwa1^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SI2_spent" name="Join_SI2_spent" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SI2, sealed and spent. Visual DSD: [tfsi^ fsi2]:[ta^ a2]:[tisi^ i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SI2_1" name="Fork_SI2_1" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SI2 after 1 of its strand exchanges. Visual DSD: [i]:[tb^ b]:{ta^*}[a2 tisi^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SM2_spent" name="Join_SM2_spent" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SM2, sealed and spent. Visual DSD: [ta^ a2]:[th^ h2]:[tism^ i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SM2_1" name="Fork_SM2_1" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SM2 after 1 of its strand exchanges. Visual DSD: [i]:[tb^ b]:{th^*}[h2 tism^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_WA2_spent" name="Join_WA2_spent" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_WA2, sealed and spent. Visual DSD: [ta^ a2]:&lt;b&gt;[te3^ b]:[tiwa2^ i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA2_1" name="Fork_WA2_1" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_WA2 after 1 of its strand exchanges. Visual DSD: [i]:[th^ h2]:{te3^*}[b tiwa2^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SI3_spent" name="Join_SI3_spent" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SI3, sealed and spent. Visual DSD: [tfsi^ fsi3]:[ta^ a3]:[tisi^ i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SI3_1" name="Fork_SI3_1" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SI3 after 1 of its strand exchanges. Visual DSD: [i]:[tb^ b]:{ta^*}[a3 tisi^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SM3_spent" name="Join_SM3_spent" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SM3, sealed and spent. Visual DSD: [ta^ a3]:[th^ h3]:[tism^ i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SM3_1" name="Fork_SM3_1" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SM3 after 1 of its strand exchanges. Visual DSD: [i]:[tb^ b]:{th^*}[h3 tism^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_WA3_spent" name="Join_WA3_spent" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_WA3, sealed and spent. Visual DSD: [ta^ a3]:&lt;b&gt;[te3^ b]:[tiwa3^ i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA3_1" name="Fork_WA3_1" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_WA3 after 1 of its strand exchanges. Visual DSD: [i]:[th^ h3]:{te3^*}[b tiwa3^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Polymer_4" name="Polymer_4" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Polymer after 4 of its strand exchanges. Visual DSD: [tb^ b]:[te0^ b]:[tb^ b]:[te1^ b]:{tb^*}[b te2^]:[b te3^]&lt;b&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SI1_2" name="Fork_SI1_2" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SI1 after 2 of its strand exchanges. Visual DSD: [i]:{tb^*}[b ta^]:[a1 tisi^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SM1_2" name="Fork_SM1_2" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SM1 after 2 of its strand exchanges. Visual DSD: [i]:{tb^*}[b th^]:[h1 tism^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA1_2" name="Fork_WA1_2" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_WA1 after 2 of its strand exchanges. Visual DSD: [i]:{th^*}[h1 te3^]:[b tiwa1^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SI2_2" name="Fork_SI2_2" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SI2 after 2 of its strand exchanges. Visual DSD: [i]:{tb^*}[b ta^]:[a2 tisi^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SM2_2" name="Fork_SM2_2" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SM2 after 2 of its strand exchanges. Visual DSD: [i]:{tb^*}[b th^]:[h2 tism^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA2_2" name="Fork_WA2_2" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_WA2 after 2 of its strand exchanges. Visual DSD: [i]:{th^*}[h2 te3^]:[b tiwa2^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SI3_2" name="Fork_SI3_2" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SI3 after 2 of its strand exchanges. Visual DSD: [i]:{tb^*}[b ta^]:[a3 tisi^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SM3_2" name="Fork_SM3_2" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SM3 after 2 of its strand exchanges. Visual DSD: [i]:{tb^*}[b th^]:[h3 tism^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA3_2" name="Fork_WA3_2" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_WA3 after 2 of its strand exchanges. Visual DSD: [i]:{th^*}[h3 te3^]:[b tiwa3^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Polymer_5" name="Polymer_5" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Polymer after 5 of its strand exchanges. Visual DSD: [tb^ b]:[te0^ b]:[tb^ b]:[te1^ b]:[tb^ b]:{te2^*}[b te3^]&lt;b&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SI1_spent" name="Fork_SI1_spent" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SI1, sealed and spent. Visual DSD: [i tb^]:[b ta^]:[a1 tisi^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SM1_spent" name="Fork_SM1_spent" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SM1, sealed and spent. Visual DSD: [i tb^]:[b th^]:[h1 tism^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA1_spent" name="Fork_WA1_spent" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_WA1, sealed and spent. Visual DSD: [i th^]:[h1 te3^]:[b tiwa1^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SI2_spent" name="Fork_SI2_spent" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SI2, sealed and spent. Visual DSD: [i tb^]:[b ta^]:[a2 tisi^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SM2_spent" name="Fork_SM2_spent" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SM2, sealed and spent. Visual DSD: [i tb^]:[b th^]:[h2 tism^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA2_spent" name="Fork_WA2_spent" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_WA2, sealed and spent. Visual DSD: [i th^]:[h2 te3^]:[b tiwa2^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SI3_spent" name="Fork_SI3_spent" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SI3, sealed and spent. Visual DSD: [i tb^]:[b ta^]:[a3 tisi^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SM3_spent" name="Fork_SM3_spent" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SM3, sealed and spent. Visual DSD: [i tb^]:[b th^]:[h3 tism^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA3_spent" name="Fork_WA3_spent" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_WA3, sealed and spent. Visual DSD: [i th^]:[h3 te3^]:[b tiwa3^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Polymer_6" name="Polymer_6" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Polymer after 6 of its strand exchanges. Visual DSD: [tb^ b]:[te0^ b]:[tb^ b]:[te1^ b]:[tb^ b]:[te2^ b]{te3^*}</p></notes>
      </species>
    </listOfSpecies>
    <listOfParameters>
      <parameter sboTerm="SBO:0000153" id="bind_ta" name="bind_ta" value="1" units="per_micromolar_per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Toehold binding: inputs</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="bind_th" name="bind_th" value="0.001" units="per_micromolar_per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Toehold binding: weights</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="bind_tb" name="bind_tb" value="1" units="per_micromolar_per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Toehold binding: state B</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="bind_te" name="bind_te" value="5" units="per_micromolar_per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Toehold binding: activation strands (te0, te1, …)</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="bind_tfsi" name="bind_tfsi" value="1" units="per_micromolar_per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Toehold binding: integration fuel</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="bind_tisi" name="bind_tisi" value="1" units="per_micromolar_per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Toehold binding: integration translators</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="bind_tism" name="bind_tism" value="1" units="per_micromolar_per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Toehold binding: modulation translators</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="bind_tiwa" name="bind_tiwa" value="1" units="per_micromolar_per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Toehold binding: accumulation translators (tiwa1, tiwa2, …)</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="bolus" name="bolus" value="10" units="micromolar" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Size of one bolus (β)</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="k_B0" name="k_B0" value="2" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Leak of the state B</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="k_H0" name="k_H0" value="5e-06" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Leak of the weights (first-order decay)</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="delivered_1" name="delivered_1" value="0" units="dimensionless" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Boli delivered to channel 1 after t = 0</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="next_1" name="next_1" value="7219.150932516" units="second" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Time of the next bolus on channel 1</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="delivered_2" name="delivered_2" value="0" units="dimensionless" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Boli delivered to channel 2 after t = 0</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="next_2" name="next_2" value="7220.150932516" units="second" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Time of the next bolus on channel 2</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="delivered_3" name="delivered_3" value="0" units="dimensionless" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Boli delivered to channel 3 after t = 0</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="next_3" name="next_3" value="9320.863225699" units="second" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Time of the next bolus on channel 3</p></notes>
      </parameter>
    </listOfParameters>
    <listOfReactions>
      <reaction sboTerm="SBO:0000176" id="Polymer_B_to_Polymer_1_nE0" name="Polymer_B_to_Polymer_1_nE0" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Polymer" stoichiometry="1" constant="true"/>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Polymer_1" stoichiometry="1" constant="true"/>
          <speciesReference species="nE0" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tb </ci><ci> Polymer </ci><ci> B </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_SI1_Fsi1_to_Join_SI1_1_fsi1_ta" name="Join_SI1_Fsi1_to_Join_SI1_1_fsi1_ta" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_SI1" stoichiometry="1" constant="true"/>
          <speciesReference species="Fsi1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_SI1_1" stoichiometry="1" constant="true"/>
          <speciesReference species="fsi1_ta" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tfsi </ci><ci> Join_SI1 </ci><ci> Fsi1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_SM1_A1_to_Join_SM1_1_a1_th" name="Join_SM1_A1_to_Join_SM1_1_a1_th" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_SM1" stoichiometry="1" constant="true"/>
          <speciesReference species="A1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_SM1_1" stoichiometry="1" constant="true"/>
          <speciesReference species="a1_th" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_ta </ci><ci> Join_SM1 </ci><ci> A1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_WA1_A1_to_Join_WA1_1_a1_te3" name="Join_WA1_A1_to_Join_WA1_1_a1_te3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_WA1" stoichiometry="1" constant="true"/>
          <speciesReference species="A1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_WA1_1" stoichiometry="1" constant="true"/>
          <speciesReference species="a1_te3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_ta </ci><ci> Join_WA1 </ci><ci> A1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_SI2_Fsi2_to_Join_SI2_1_fsi2_ta" name="Join_SI2_Fsi2_to_Join_SI2_1_fsi2_ta" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_SI2" stoichiometry="1" constant="true"/>
          <speciesReference species="Fsi2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_SI2_1" stoichiometry="1" constant="true"/>
          <speciesReference species="fsi2_ta" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tfsi </ci><ci> Join_SI2 </ci><ci> Fsi2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_SM2_A2_to_Join_SM2_1_a2_th" name="Join_SM2_A2_to_Join_SM2_1_a2_th" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_SM2" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_SM2_1" stoichiometry="1" constant="true"/>
          <speciesReference species="a2_th" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_ta </ci><ci> Join_SM2 </ci><ci> A2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_WA2_A2_to_Join_WA2_1_a2_te3" name="Join_WA2_A2_to_Join_WA2_1_a2_te3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_WA2" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_WA2_1" stoichiometry="1" constant="true"/>
          <speciesReference species="a2_te3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_ta </ci><ci> Join_WA2 </ci><ci> A2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_SI3_Fsi3_to_Join_SI3_1_fsi3_ta" name="Join_SI3_Fsi3_to_Join_SI3_1_fsi3_ta" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_SI3" stoichiometry="1" constant="true"/>
          <speciesReference species="Fsi3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_SI3_1" stoichiometry="1" constant="true"/>
          <speciesReference species="fsi3_ta" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tfsi </ci><ci> Join_SI3 </ci><ci> Fsi3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_SM3_A3_to_Join_SM3_1_a3_th" name="Join_SM3_A3_to_Join_SM3_1_a3_th" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_SM3" stoichiometry="1" constant="true"/>
          <speciesReference species="A3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_SM3_1" stoichiometry="1" constant="true"/>
          <speciesReference species="a3_th" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_ta </ci><ci> Join_SM3 </ci><ci> A3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_WA3_A3_to_Join_WA3_1_a3_te3" name="Join_WA3_A3_to_Join_WA3_1_a3_te3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_WA3" stoichiometry="1" constant="true"/>
          <speciesReference species="A3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_WA3_1" stoichiometry="1" constant="true"/>
          <speciesReference species="a3_te3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_ta </ci><ci> Join_WA3 </ci><ci> A3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Polymer_1_E0_to_Polymer_2_nB" name="Polymer_1_E0_to_Polymer_2_nB" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Polymer_1" stoichiometry="1" constant="true"/>
          <speciesReference species="E0" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Polymer_2" stoichiometry="1" constant="true"/>
          <speciesReference species="nB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_te </ci><ci> Polymer_1 </ci><ci> E0 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Polymer_1_nE0_to_Polymer_B" name="Polymer_1_nE0_to_Polymer_B" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Polymer_1" stoichiometry="1" constant="true"/>
          <speciesReference species="nE0" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Polymer" stoichiometry="1" constant="true"/>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_te </ci><ci> Polymer_1 </ci><ci> nE0 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_SI1_1_A1_to_Join_SI1_2_a1_tisi" name="Join_SI1_1_A1_to_Join_SI1_2_a1_tisi" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_SI1_1" stoichiometry="1" constant="true"/>
          <speciesReference species="A1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_SI1_2" stoichiometry="1" constant="true"/>
          <speciesReference species="a1_tisi" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_ta </ci><ci> Join_SI1_1 </ci><ci> A1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_SI1_1_fsi1_ta_to_Join_SI1_Fsi1" name="Join_SI1_1_fsi1_ta_to_Join_SI1_Fsi1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_SI1_1" stoichiometry="1" constant="true"/>
          <speciesReference species="fsi1_ta" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_SI1" stoichiometry="1" constant="true"/>
          <speciesReference species="Fsi1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_ta </ci><ci> Join_SI1_1 </ci><ci> fsi1_ta </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_SM1_1_H1_to_Join_SM1_2_h1_tism" name="Join_SM1_1_H1_to_Join_SM1_2_h1_tism" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_SM1_1" stoichiometry="1" constant="true"/>
          <speciesReference species="H1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_SM1_2" stoichiometry="1" constant="true"/>
          <speciesReference species="h1_tism" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_th </ci><ci> Join_SM1_1 </ci><ci> H1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_SM1_1_a1_th_to_Join_SM1_A1" name="Join_SM1_1_a1_th_to_Join_SM1_A1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_SM1_1" stoichiometry="1" constant="true"/>
          <speciesReference species="a1_th" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_SM1" stoichiometry="1" constant="true"/>
          <speciesReference species="A1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_th </ci><ci> Join_SM1_1 </ci><ci> a1_th </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_WA1_1_L_to_Join_WA1_2_b_tiwa1" name="Join_WA1_1_L_to_Join_WA1_2_b_tiwa1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_WA1_1" stoichiometry="1" constant="true"/>
          <speciesReference species="L" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_WA1_2" stoichiometry="1" constant="true"/>
          <speciesReference species="b_tiwa1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_te </ci><ci> Join_WA1_1 </ci><ci> L </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_WA1_1_a1_te3_to_Join_WA1_A1" name="Join_WA1_1_a1_te3_to_Join_WA1_A1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_WA1_1" stoichiometry="1" constant="true"/>
          <speciesReference species="a1_te3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_WA1" stoichiometry="1" constant="true"/>
          <speciesReference species="A1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_te </ci><ci> Join_WA1_1 </ci><ci> a1_te3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_SI2_1_A2_to_Join_SI2_2_a2_tisi" name="Join_SI2_1_A2_to_Join_SI2_2_a2_tisi" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_SI2_1" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_SI2_2" stoichiometry="1" constant="true"/>
          <speciesReference species="a2_tisi" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_ta </ci><ci> Join_SI2_1 </ci><ci> A2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_SI2_1_fsi2_ta_to_Join_SI2_Fsi2" name="Join_SI2_1_fsi2_ta_to_Join_SI2_Fsi2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_SI2_1" stoichiometry="1" constant="true"/>
          <speciesReference species="fsi2_ta" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_SI2" stoichiometry="1" constant="true"/>
          <speciesReference species="Fsi2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_ta </ci><ci> Join_SI2_1 </ci><ci> fsi2_ta </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_SM2_1_H2_to_Join_SM2_2_h2_tism" name="Join_SM2_1_H2_to_Join_SM2_2_h2_tism" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_SM2_1" stoichiometry="1" constant="true"/>
          <speciesReference species="H2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_SM2_2" stoichiometry="1" constant="true"/>
          <speciesReference species="h2_tism" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_th </ci><ci> Join_SM2_1 </ci><ci> H2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_SM2_1_a2_th_to_Join_SM2_A2" name="Join_SM2_1_a2_th_to_Join_SM2_A2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_SM2_1" stoichiometry="1" constant="true"/>
          <speciesReference species="a2_th" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_SM2" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_th </ci><ci> Join_SM2_1 </ci><ci> a2_th </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_WA2_1_L_to_Join_WA2_2_b_tiwa2" name="Join_WA2_1_L_to_Join_WA2_2_b_tiwa2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_WA2_1" stoichiometry="1" constant="true"/>
          <speciesReference species="L" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_WA2_2" stoichiometry="1" constant="true"/>
          <speciesReference species="b_tiwa2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_te </ci><ci> Join_WA2_1 </ci><ci> L </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_WA2_1_a2_te3_to_Join_WA2_A2" name="Join_WA2_1_a2_te3_to_Join_WA2_A2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_WA2_1" stoichiometry="1" constant="true"/>
          <speciesReference species="a2_te3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_WA2" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_te </ci><ci> Join_WA2_1 </ci><ci> a2_te3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_SI3_1_A3_to_Join_SI3_2_a3_tisi" name="Join_SI3_1_A3_to_Join_SI3_2_a3_tisi" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_SI3_1" stoichiometry="1" constant="true"/>
          <speciesReference species="A3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_SI3_2" stoichiometry="1" constant="true"/>
          <speciesReference species="a3_tisi" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_ta </ci><ci> Join_SI3_1 </ci><ci> A3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_SI3_1_fsi3_ta_to_Join_SI3_Fsi3" name="Join_SI3_1_fsi3_ta_to_Join_SI3_Fsi3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_SI3_1" stoichiometry="1" constant="true"/>
          <speciesReference species="fsi3_ta" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_SI3" stoichiometry="1" constant="true"/>
          <speciesReference species="Fsi3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_ta </ci><ci> Join_SI3_1 </ci><ci> fsi3_ta </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_SM3_1_H3_to_Join_SM3_2_h3_tism" name="Join_SM3_1_H3_to_Join_SM3_2_h3_tism" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_SM3_1" stoichiometry="1" constant="true"/>
          <speciesReference species="H3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_SM3_2" stoichiometry="1" constant="true"/>
          <speciesReference species="h3_tism" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_th </ci><ci> Join_SM3_1 </ci><ci> H3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_SM3_1_a3_th_to_Join_SM3_A3" name="Join_SM3_1_a3_th_to_Join_SM3_A3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_SM3_1" stoichiometry="1" constant="true"/>
          <speciesReference species="a3_th" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_SM3" stoichiometry="1" constant="true"/>
          <speciesReference species="A3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_th </ci><ci> Join_SM3_1 </ci><ci> a3_th </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_WA3_1_L_to_Join_WA3_2_b_tiwa3" name="Join_WA3_1_L_to_Join_WA3_2_b_tiwa3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_WA3_1" stoichiometry="1" constant="true"/>
          <speciesReference species="L" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_WA3_2" stoichiometry="1" constant="true"/>
          <speciesReference species="b_tiwa3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_te </ci><ci> Join_WA3_1 </ci><ci> L </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_WA3_1_a3_te3_to_Join_WA3_A3" name="Join_WA3_1_a3_te3_to_Join_WA3_A3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_WA3_1" stoichiometry="1" constant="true"/>
          <speciesReference species="a3_te3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_WA3" stoichiometry="1" constant="true"/>
          <speciesReference species="A3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_te </ci><ci> Join_WA3_1 </ci><ci> a3_te3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Polymer_2_B_to_Polymer_3_nE1" name="Polymer_2_B_to_Polymer_3_nE1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Polymer_2" stoichiometry="1" constant="true"/>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Polymer_3" stoichiometry="1" constant="true"/>
          <speciesReference species="nE1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tb </ci><ci> Polymer_2 </ci><ci> B </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Polymer_2_nB_to_Polymer_1_E0" name="Polymer_2_nB_to_Polymer_1_E0" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Polymer_2" stoichiometry="1" constant="true"/>
          <speciesReference species="nB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Polymer_1" stoichiometry="1" constant="true"/>
          <speciesReference species="E0" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tb </ci><ci> Polymer_2 </ci><ci> nB </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_SI1_2_tisi_i_to_Join_SI1_spent_waste_i" name="Join_SI1_2_tisi_i_to_Join_SI1_spent_waste_i" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_SI1_2" stoichiometry="1" constant="true"/>
          <speciesReference species="tisi_i" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_SI1_spent" stoichiometry="1" constant="true"/>
          <speciesReference species="waste_i" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tisi </ci><ci> Join_SI1_2 </ci><ci> tisi_i </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_SI1_a1_tisi_to_Fork_SI1_1_A1" name="Fork_SI1_a1_tisi_to_Fork_SI1_1_A1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_SI1" stoichiometry="1" constant="true"/>
          <speciesReference species="a1_tisi" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_SI1_1" stoichiometry="1" constant="true"/>
          <speciesReference species="A1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tisi </ci><ci> Fork_SI1 </ci><ci> a1_tisi </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_SI1_2_a1_tisi_to_Join_SI1_1_A1" name="Join_SI1_2_a1_tisi_to_Join_SI1_1_A1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_SI1_2" stoichiometry="1" constant="true"/>
          <speciesReference species="a1_tisi" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_SI1_1" stoichiometry="1" constant="true"/>
          <speciesReference species="A1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tisi </ci><ci> Join_SI1_2 </ci><ci> a1_tisi </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_SM1_2_tism_i_to_Join_SM1_spent_waste_i" name="Join_SM1_2_tism_i_to_Join_SM1_spent_waste_i" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_SM1_2" stoichiometry="1" constant="true"/>
          <speciesReference species="tism_i" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_SM1_spent" stoichiometry="1" constant="true"/>
          <speciesReference species="waste_i" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tism </ci><ci> Join_SM1_2 </ci><ci> tism_i </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_SM1_h1_tism_to_Fork_SM1_1_H1" name="Fork_SM1_h1_tism_to_Fork_SM1_1_H1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_SM1" stoichiometry="1" constant="true"/>
          <speciesReference species="h1_tism" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_SM1_1" stoichiometry="1" constant="true"/>
          <speciesReference species="H1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tism </ci><ci> Fork_SM1 </ci><ci> h1_tism </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_SM1_2_h1_tism_to_Join_SM1_1_H1" name="Join_SM1_2_h1_tism_to_Join_SM1_1_H1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_SM1_2" stoichiometry="1" constant="true"/>
          <speciesReference species="h1_tism" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_SM1_1" stoichiometry="1" constant="true"/>
          <speciesReference species="H1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tism </ci><ci> Join_SM1_2 </ci><ci> h1_tism </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_WA1_2_tiwa1_i_to_Join_WA1_spent_waste_i" name="Join_WA1_2_tiwa1_i_to_Join_WA1_spent_waste_i" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_WA1_2" stoichiometry="1" constant="true"/>
          <speciesReference species="tiwa1_i" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_WA1_spent" stoichiometry="1" constant="true"/>
          <speciesReference species="waste_i" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tiwa </ci><ci> Join_WA1_2 </ci><ci> tiwa1_i </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_WA1_b_tiwa1_to_Fork_WA1_1_L" name="Fork_WA1_b_tiwa1_to_Fork_WA1_1_L" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_WA1" stoichiometry="1" constant="true"/>
          <speciesReference species="b_tiwa1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_WA1_1" stoichiometry="1" constant="true"/>
          <speciesReference species="L" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tiwa </ci><ci> Fork_WA1 </ci><ci> b_tiwa1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_WA1_2_b_tiwa1_to_Join_WA1_1_L" name="Join_WA1_2_b_tiwa1_to_Join_WA1_1_L" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_WA1_2" stoichiometry="1" constant="true"/>
          <speciesReference species="b_tiwa1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_WA1_1" stoichiometry="1" constant="true"/>
          <speciesReference species="L" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tiwa </ci><ci> Join_WA1_2 </ci><ci> b_tiwa1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_SI2_2_tisi_i_to_Join_SI2_spent_waste_i" name="Join_SI2_2_tisi_i_to_Join_SI2_spent_waste_i" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_SI2_2" stoichiometry="1" constant="true"/>
          <speciesReference species="tisi_i" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_SI2_spent" stoichiometry="1" constant="true"/>
          <speciesReference species="waste_i" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tisi </ci><ci> Join_SI2_2 </ci><ci> tisi_i </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_SI2_a2_tisi_to_Fork_SI2_1_A2" name="Fork_SI2_a2_tisi_to_Fork_SI2_1_A2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_SI2" stoichiometry="1" constant="true"/>
          <speciesReference species="a2_tisi" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_SI2_1" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tisi </ci><ci> Fork_SI2 </ci><ci> a2_tisi </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_SI2_2_a2_tisi_to_Join_SI2_1_A2" name="Join_SI2_2_a2_tisi_to_Join_SI2_1_A2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_SI2_2" stoichiometry="1" constant="true"/>
          <speciesReference species="a2_tisi" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_SI2_1" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tisi </ci><ci> Join_SI2_2 </ci><ci> a2_tisi </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_SM2_2_tism_i_to_Join_SM2_spent_waste_i" name="Join_SM2_2_tism_i_to_Join_SM2_spent_waste_i" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_SM2_2" stoichiometry="1" constant="true"/>
          <speciesReference species="tism_i" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_SM2_spent" stoichiometry="1" constant="true"/>
          <speciesReference species="waste_i" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tism </ci><ci> Join_SM2_2 </ci><ci> tism_i </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_SM2_h2_tism_to_Fork_SM2_1_H2" name="Fork_SM2_h2_tism_to_Fork_SM2_1_H2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_SM2" stoichiometry="1" constant="true"/>
          <speciesReference species="h2_tism" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_SM2_1" stoichiometry="1" constant="true"/>
          <speciesReference species="H2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tism </ci><ci> Fork_SM2 </ci><ci> h2_tism </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_SM2_2_h2_tism_to_Join_SM2_1_H2" name="Join_SM2_2_h2_tism_to_Join_SM2_1_H2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_SM2_2" stoichiometry="1" constant="true"/>
          <speciesReference species="h2_tism" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_SM2_1" stoichiometry="1" constant="true"/>
          <speciesReference species="H2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tism </ci><ci> Join_SM2_2 </ci><ci> h2_tism </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_WA2_2_tiwa2_i_to_Join_WA2_spent_waste_i" name="Join_WA2_2_tiwa2_i_to_Join_WA2_spent_waste_i" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_WA2_2" stoichiometry="1" constant="true"/>
          <speciesReference species="tiwa2_i" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_WA2_spent" stoichiometry="1" constant="true"/>
          <speciesReference species="waste_i" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tiwa </ci><ci> Join_WA2_2 </ci><ci> tiwa2_i </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_WA2_b_tiwa2_to_Fork_WA2_1_L" name="Fork_WA2_b_tiwa2_to_Fork_WA2_1_L" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_WA2" stoichiometry="1" constant="true"/>
          <speciesReference species="b_tiwa2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_WA2_1" stoichiometry="1" constant="true"/>
          <speciesReference species="L" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tiwa </ci><ci> Fork_WA2 </ci><ci> b_tiwa2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_WA2_2_b_tiwa2_to_Join_WA2_1_L" name="Join_WA2_2_b_tiwa2_to_Join_WA2_1_L" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_WA2_2" stoichiometry="1" constant="true"/>
          <speciesReference species="b_tiwa2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_WA2_1" stoichiometry="1" constant="true"/>
          <speciesReference species="L" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tiwa </ci><ci> Join_WA2_2 </ci><ci> b_tiwa2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_SI3_2_tisi_i_to_Join_SI3_spent_waste_i" name="Join_SI3_2_tisi_i_to_Join_SI3_spent_waste_i" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_SI3_2" stoichiometry="1" constant="true"/>
          <speciesReference species="tisi_i" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_SI3_spent" stoichiometry="1" constant="true"/>
          <speciesReference species="waste_i" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tisi </ci><ci> Join_SI3_2 </ci><ci> tisi_i </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_SI3_a3_tisi_to_Fork_SI3_1_A3" name="Fork_SI3_a3_tisi_to_Fork_SI3_1_A3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_SI3" stoichiometry="1" constant="true"/>
          <speciesReference species="a3_tisi" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_SI3_1" stoichiometry="1" constant="true"/>
          <speciesReference species="A3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tisi </ci><ci> Fork_SI3 </ci><ci> a3_tisi </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_SI3_2_a3_tisi_to_Join_SI3_1_A3" name="Join_SI3_2_a3_tisi_to_Join_SI3_1_A3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_SI3_2" stoichiometry="1" constant="true"/>
          <speciesReference species="a3_tisi" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_SI3_1" stoichiometry="1" constant="true"/>
          <speciesReference species="A3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tisi </ci><ci> Join_SI3_2 </ci><ci> a3_tisi </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_SM3_2_tism_i_to_Join_SM3_spent_waste_i" name="Join_SM3_2_tism_i_to_Join_SM3_spent_waste_i" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_SM3_2" stoichiometry="1" constant="true"/>
          <speciesReference species="tism_i" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_SM3_spent" stoichiometry="1" constant="true"/>
          <speciesReference species="waste_i" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tism </ci><ci> Join_SM3_2 </ci><ci> tism_i </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_SM3_h3_tism_to_Fork_SM3_1_H3" name="Fork_SM3_h3_tism_to_Fork_SM3_1_H3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_SM3" stoichiometry="1" constant="true"/>
          <speciesReference species="h3_tism" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_SM3_1" stoichiometry="1" constant="true"/>
          <speciesReference species="H3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tism </ci><ci> Fork_SM3 </ci><ci> h3_tism </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_SM3_2_h3_tism_to_Join_SM3_1_H3" name="Join_SM3_2_h3_tism_to_Join_SM3_1_H3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_SM3_2" stoichiometry="1" constant="true"/>
          <speciesReference species="h3_tism" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_SM3_1" stoichiometry="1" constant="true"/>
          <speciesReference species="H3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tism </ci><ci> Join_SM3_2 </ci><ci> h3_tism </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_WA3_2_tiwa3_i_to_Join_WA3_spent_waste_i" name="Join_WA3_2_tiwa3_i_to_Join_WA3_spent_waste_i" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_WA3_2" stoichiometry="1" constant="true"/>
          <speciesReference species="tiwa3_i" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_WA3_spent" stoichiometry="1" constant="true"/>
          <speciesReference species="waste_i" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tiwa </ci><ci> Join_WA3_2 </ci><ci> tiwa3_i </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_WA3_b_tiwa3_to_Fork_WA3_1_L" name="Fork_WA3_b_tiwa3_to_Fork_WA3_1_L" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_WA3" stoichiometry="1" constant="true"/>
          <speciesReference species="b_tiwa3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_WA3_1" stoichiometry="1" constant="true"/>
          <speciesReference species="L" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tiwa </ci><ci> Fork_WA3 </ci><ci> b_tiwa3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Join_WA3_2_b_tiwa3_to_Join_WA3_1_L" name="Join_WA3_2_b_tiwa3_to_Join_WA3_1_L" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_WA3_2" stoichiometry="1" constant="true"/>
          <speciesReference species="b_tiwa3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_WA3_1" stoichiometry="1" constant="true"/>
          <speciesReference species="L" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tiwa </ci><ci> Join_WA3_2 </ci><ci> b_tiwa3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Polymer_3_E1_to_Polymer_4_nB" name="Polymer_3_E1_to_Polymer_4_nB" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Polymer_3" stoichiometry="1" constant="true"/>
          <speciesReference species="E1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Polymer_4" stoichiometry="1" constant="true"/>
          <speciesReference species="nB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_te </ci><ci> Polymer_3 </ci><ci> E1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Polymer_3_nE1_to_Polymer_2_B" name="Polymer_3_nE1_to_Polymer_2_B" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Polymer_3" stoichiometry="1" constant="true"/>
          <speciesReference species="nE1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Polymer_2" stoichiometry="1" constant="true"/>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_te </ci><ci> Polymer_3 </ci><ci> nE1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_SI1_1_A1_to_Fork_SI1_a1_tisi" name="Fork_SI1_1_A1_to_Fork_SI1_a1_tisi" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_SI1_1" stoichiometry="1" constant="true"/>
          <speciesReference species="A1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_SI1" stoichiometry="1" constant="true"/>
          <speciesReference species="a1_tisi" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_ta </ci><ci> Fork_SI1_1 </ci><ci> A1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_SI1_1_b_ta_to_Fork_SI1_2_B" name="Fork_SI1_1_b_ta_to_Fork_SI1_2_B" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_SI1_1" stoichiometry="1" constant="true"/>
          <speciesReference species="b_ta" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_SI1_2" stoichiometry="1" constant="true"/>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_ta </ci><ci> Fork_SI1_1 </ci><ci> b_ta </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_SM1_1_H1_to_Fork_SM1_h1_tism" name="Fork_SM1_1_H1_to_Fork_SM1_h1_tism" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_SM1_1" stoichiometry="1" constant="true"/>
          <speciesReference species="H1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_SM1" stoichiometry="1" constant="true"/>
          <speciesReference species="h1_tism" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_th </ci><ci> Fork_SM1_1 </ci><ci> H1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_SM1_1_b_th_to_Fork_SM1_2_B" name="Fork_SM1_1_b_th_to_Fork_SM1_2_B" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_SM1_1" stoichiometry="1" constant="true"/>
          <speciesReference species="b_th" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_SM1_2" stoichiometry="1" constant="true"/>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_th </ci><ci> Fork_SM1_1 </ci><ci> b_th </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_WA1_1_L_to_Fork_WA1_b_tiwa1" name="Fork_WA1_1_L_to_Fork_WA1_b_tiwa1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_WA1_1" stoichiometry="1" constant="true"/>
          <speciesReference species="L" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_WA1" stoichiometry="1" constant="true"/>
          <speciesReference species="b_tiwa1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_te </ci><ci> Fork_WA1_1 </ci><ci> L </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_WA1_1_h1_te3_to_Fork_WA1_2_H1" name="Fork_WA1_1_h1_te3_to_Fork_WA1_2_H1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_WA1_1" stoichiometry="1" constant="true"/>
          <speciesReference species="h1_te3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_WA1_2" stoichiometry="1" constant="true"/>
          <speciesReference species="H1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_te </ci><ci> Fork_WA1_1 </ci><ci> h1_te3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_SI2_1_A2_to_Fork_SI2_a2_tisi" name="Fork_SI2_1_A2_to_Fork_SI2_a2_tisi" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_SI2_1" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_SI2" stoichiometry="1" constant="true"/>
          <speciesReference species="a2_tisi" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_ta </ci><ci> Fork_SI2_1 </ci><ci> A2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_SI2_1_b_ta_to_Fork_SI2_2_B" name="Fork_SI2_1_b_ta_to_Fork_SI2_2_B" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_SI2_1" stoichiometry="1" constant="true"/>
          <speciesReference species="b_ta" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_SI2_2" stoichiometry="1" constant="true"/>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_ta </ci><ci> Fork_SI2_1 </ci><ci> b_ta </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_SM2_1_H2_to_Fork_SM2_h2_tism" name="Fork_SM2_1_H2_to_Fork_SM2_h2_tism" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_SM2_1" stoichiometry="1" constant="true"/>
          <speciesReference species="H2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_SM2" stoichiometry="1" constant="true"/>
          <speciesReference species="h2_tism" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_th </ci><ci> Fork_SM2_1 </ci><ci> H2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_SM2_1_b_th_to_Fork_SM2_2_B" name="Fork_SM2_1_b_th_to_Fork_SM2_2_B" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_SM2_1" stoichiometry="1" constant="true"/>
          <speciesReference species="b_th" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_SM2_2" stoichiometry="1" constant="true"/>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_th </ci><ci> Fork_SM2_1 </ci><ci> b_th </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_WA2_1_L_to_Fork_WA2_b_tiwa2" name="Fork_WA2_1_L_to_Fork_WA2_b_tiwa2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_WA2_1" stoichiometry="1" constant="true"/>
          <speciesReference species="L" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_WA2" stoichiometry="1" constant="true"/>
          <speciesReference species="b_tiwa2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_te </ci><ci> Fork_WA2_1 </ci><ci> L </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_WA2_1_h2_te3_to_Fork_WA2_2_H2" name="Fork_WA2_1_h2_te3_to_Fork_WA2_2_H2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_WA2_1" stoichiometry="1" constant="true"/>
          <speciesReference species="h2_te3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_WA2_2" stoichiometry="1" constant="true"/>
          <speciesReference species="H2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_te </ci><ci> Fork_WA2_1 </ci><ci> h2_te3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_SI3_1_A3_to_Fork_SI3_a3_tisi" name="Fork_SI3_1_A3_to_Fork_SI3_a3_tisi" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_SI3_1" stoichiometry="1" constant="true"/>
          <speciesReference species="A3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_SI3" stoichiometry="1" constant="true"/>
          <speciesReference species="a3_tisi" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_ta </ci><ci> Fork_SI3_1 </ci><ci> A3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_SI3_1_b_ta_to_Fork_SI3_2_B" name="Fork_SI3_1_b_ta_to_Fork_SI3_2_B" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_SI3_1" stoichiometry="1" constant="true"/>
          <speciesReference species="b_ta" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_SI3_2" stoichiometry="1" constant="true"/>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_ta </ci><ci> Fork_SI3_1 </ci><ci> b_ta </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_SM3_1_H3_to_Fork_SM3_h3_tism" name="Fork_SM3_1_H3_to_Fork_SM3_h3_tism" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_SM3_1" stoichiometry="1" constant="true"/>
          <speciesReference species="H3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_SM3" stoichiometry="1" constant="true"/>
          <speciesReference species="h3_tism" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_th </ci><ci> Fork_SM3_1 </ci><ci> H3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_SM3_1_b_th_to_Fork_SM3_2_B" name="Fork_SM3_1_b_th_to_Fork_SM3_2_B" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_SM3_1" stoichiometry="1" constant="true"/>
          <speciesReference species="b_th" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_SM3_2" stoichiometry="1" constant="true"/>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_th </ci><ci> Fork_SM3_1 </ci><ci> b_th </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_WA3_1_L_to_Fork_WA3_b_tiwa3" name="Fork_WA3_1_L_to_Fork_WA3_b_tiwa3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_WA3_1" stoichiometry="1" constant="true"/>
          <speciesReference species="L" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_WA3" stoichiometry="1" constant="true"/>
          <speciesReference species="b_tiwa3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_te </ci><ci> Fork_WA3_1 </ci><ci> L </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_WA3_1_h3_te3_to_Fork_WA3_2_H3" name="Fork_WA3_1_h3_te3_to_Fork_WA3_2_H3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_WA3_1" stoichiometry="1" constant="true"/>
          <speciesReference species="h3_te3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_WA3_2" stoichiometry="1" constant="true"/>
          <speciesReference species="H3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_te </ci><ci> Fork_WA3_1 </ci><ci> h3_te3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Polymer_4_B_to_Polymer_5_nE2" name="Polymer_4_B_to_Polymer_5_nE2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Polymer_4" stoichiometry="1" constant="true"/>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Polymer_5" stoichiometry="1" constant="true"/>
          <speciesReference species="nE2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tb </ci><ci> Polymer_4 </ci><ci> B </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Polymer_4_nB_to_Polymer_3_E1" name="Polymer_4_nB_to_Polymer_3_E1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Polymer_4" stoichiometry="1" constant="true"/>
          <speciesReference species="nB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Polymer_3" stoichiometry="1" constant="true"/>
          <speciesReference species="E1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tb </ci><ci> Polymer_4 </ci><ci> nB </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_SI1_2_B_to_Fork_SI1_1_b_ta" name="Fork_SI1_2_B_to_Fork_SI1_1_b_ta" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_SI1_2" stoichiometry="1" constant="true"/>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_SI1_1" stoichiometry="1" constant="true"/>
          <speciesReference species="b_ta" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tb </ci><ci> Fork_SI1_2 </ci><ci> B </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_SI1_2_i_tb_to_Fork_SI1_spent_waste_i" name="Fork_SI1_2_i_tb_to_Fork_SI1_spent_waste_i" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_SI1_2" stoichiometry="1" constant="true"/>
          <speciesReference species="i_tb" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_SI1_spent" stoichiometry="1" constant="true"/>
          <speciesReference species="waste_i" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tb </ci><ci> Fork_SI1_2 </ci><ci> i_tb </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_SM1_2_B_to_Fork_SM1_1_b_th" name="Fork_SM1_2_B_to_Fork_SM1_1_b_th" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_SM1_2" stoichiometry="1" constant="true"/>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_SM1_1" stoichiometry="1" constant="true"/>
          <speciesReference species="b_th" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tb </ci><ci> Fork_SM1_2 </ci><ci> B </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_SM1_2_i_tb_to_Fork_SM1_spent_waste_i" name="Fork_SM1_2_i_tb_to_Fork_SM1_spent_waste_i" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_SM1_2" stoichiometry="1" constant="true"/>
          <speciesReference species="i_tb" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_SM1_spent" stoichiometry="1" constant="true"/>
          <speciesReference species="waste_i" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tb </ci><ci> Fork_SM1_2 </ci><ci> i_tb </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_WA1_2_H1_to_Fork_WA1_1_h1_te3" name="Fork_WA1_2_H1_to_Fork_WA1_1_h1_te3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_WA1_2" stoichiometry="1" constant="true"/>
          <speciesReference species="H1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_WA1_1" stoichiometry="1" constant="true"/>
          <speciesReference species="h1_te3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_th </ci><ci> Fork_WA1_2 </ci><ci> H1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_WA1_2_i_th_to_Fork_WA1_spent_waste_i" name="Fork_WA1_2_i_th_to_Fork_WA1_spent_waste_i" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_WA1_2" stoichiometry="1" constant="true"/>
          <speciesReference species="i_th" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_WA1_spent" stoichiometry="1" constant="true"/>
          <speciesReference species="waste_i" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_th </ci><ci> Fork_WA1_2 </ci><ci> i_th </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_SI2_2_B_to_Fork_SI2_1_b_ta" name="Fork_SI2_2_B_to_Fork_SI2_1_b_ta" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_SI2_2" stoichiometry="1" constant="true"/>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_SI2_1" stoichiometry="1" constant="true"/>
          <speciesReference species="b_ta" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tb </ci><ci> Fork_SI2_2 </ci><ci> B </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_SI2_2_i_tb_to_Fork_SI2_spent_waste_i" name="Fork_SI2_2_i_tb_to_Fork_SI2_spent_waste_i" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_SI2_2" stoichiometry="1" constant="true"/>
          <speciesReference species="i_tb" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_SI2_spent" stoichiometry="1" constant="true"/>
          <speciesReference species="waste_i" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tb </ci><ci> Fork_SI2_2 </ci><ci> i_tb </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_SM2_2_B_to_Fork_SM2_1_b_th" name="Fork_SM2_2_B_to_Fork_SM2_1_b_th" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_SM2_2" stoichiometry="1" constant="true"/>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_SM2_1" stoichiometry="1" constant="true"/>
          <speciesReference species="b_th" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tb </ci><ci> Fork_SM2_2 </ci><ci> B </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_SM2_2_i_tb_to_Fork_SM2_spent_waste_i" name="Fork_SM2_2_i_tb_to_Fork_SM2_spent_waste_i" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_SM2_2" stoichiometry="1" constant="true"/>
          <speciesReference species="i_tb" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_SM2_spent" stoichiometry="1" constant="true"/>
          <speciesReference species="waste_i" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tb </ci><ci> Fork_SM2_2 </ci><ci> i_tb </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_WA2_2_H2_to_Fork_WA2_1_h2_te3" name="Fork_WA2_2_H2_to_Fork_WA2_1_h2_te3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_WA2_2" stoichiometry="1" constant="true"/>
          <speciesReference species="H2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_WA2_1" stoichiometry="1" constant="true"/>
          <speciesReference species="h2_te3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_th </ci><ci> Fork_WA2_2 </ci><ci> H2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_WA2_2_i_th_to_Fork_WA2_spent_waste_i" name="Fork_WA2_2_i_th_to_Fork_WA2_spent_waste_i" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_WA2_2" stoichiometry="1" constant="true"/>
          <speciesReference species="i_th" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_WA2_spent" stoichiometry="1" constant="true"/>
          <speciesReference species="waste_i" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_th </ci><ci> Fork_WA2_2 </ci><ci> i_th </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_SI3_2_B_to_Fork_SI3_1_b_ta" name="Fork_SI3_2_B_to_Fork_SI3_1_b_ta" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_SI3_2" stoichiometry="1" constant="true"/>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_SI3_1" stoichiometry="1" constant="true"/>
          <speciesReference species="b_ta" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tb </ci><ci> Fork_SI3_2 </ci><ci> B </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_SI3_2_i_tb_to_Fork_SI3_spent_waste_i" name="Fork_SI3_2_i_tb_to_Fork_SI3_spent_waste_i" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_SI3_2" stoichiometry="1" constant="true"/>
          <speciesReference species="i_tb" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_SI3_spent" stoichiometry="1" constant="true"/>
          <speciesReference species="waste_i" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tb </ci><ci> Fork_SI3_2 </ci><ci> i_tb </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_SM3_2_B_to_Fork_SM3_1_b_th" name="Fork_SM3_2_B_to_Fork_SM3_1_b_th" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_SM3_2" stoichiometry="1" constant="true"/>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_SM3_1" stoichiometry="1" constant="true"/>
          <speciesReference species="b_th" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tb </ci><ci> Fork_SM3_2 </ci><ci> B </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_SM3_2_i_tb_to_Fork_SM3_spent_waste_i" name="Fork_SM3_2_i_tb_to_Fork_SM3_spent_waste_i" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_SM3_2" stoichiometry="1" constant="true"/>
          <speciesReference species="i_tb" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_SM3_spent" stoichiometry="1" constant="true"/>
          <speciesReference species="waste_i" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tb </ci><ci> Fork_SM3_2 </ci><ci> i_tb </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_WA3_2_H3_to_Fork_WA3_1_h3_te3" name="Fork_WA3_2_H3_to_Fork_WA3_1_h3_te3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_WA3_2" stoichiometry="1" constant="true"/>
          <speciesReference species="H3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_WA3_1" stoichiometry="1" constant="true"/>
          <speciesReference species="h3_te3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_th </ci><ci> Fork_WA3_2 </ci><ci> H3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Fork_WA3_2_i_th_to_Fork_WA3_spent_waste_i" name="Fork_WA3_2_i_th_to_Fork_WA3_spent_waste_i" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_WA3_2" stoichiometry="1" constant="true"/>
          <speciesReference species="i_th" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_WA3_spent" stoichiometry="1" constant="true"/>
          <speciesReference species="waste_i" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_th </ci><ci> Fork_WA3_2 </ci><ci> i_th </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Polymer_5_E2_to_Polymer_6_L" name="Polymer_5_E2_to_Polymer_6_L" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Polymer_5" stoichiometry="1" constant="true"/>
          <speciesReference species="E2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Polymer_6" stoichiometry="1" constant="true"/>
          <speciesReference species="L" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_te </ci><ci> Polymer_5 </ci><ci> E2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Polymer_5_nE2_to_Polymer_4_B" name="Polymer_5_nE2_to_Polymer_4_B" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Polymer_5" stoichiometry="1" constant="true"/>
          <speciesReference species="nE2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Polymer_4" stoichiometry="1" constant="true"/>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_te </ci><ci> Polymer_5 </ci><ci> nE2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Polymer_6_L_to_Polymer_5_E2" name="Polymer_6_L_to_Polymer_5_E2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Polymer_6" stoichiometry="1" constant="true"/>
          <speciesReference species="L" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Polymer_5" stoichiometry="1" constant="true"/>
          <speciesReference species="E2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_te </ci><ci> Polymer_6 </ci><ci> L </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000179" id="B_to_nothing" name="B_to_nothing" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> k_B0 </ci><ci> B </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000179" id="H1_to_nothing" name="H1_to_nothing" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="H1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> k_H0 </ci><ci> H1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000179" id="H2_to_nothing" name="H2_to_nothing" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="H2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> k_H0 </ci><ci> H2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000179" id="H3_to_nothing" name="H3_to_nothing" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="H3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> k_H0 </ci><ci> H3 </ci></apply></math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
    <listOfEvents>
      <event id="bolus_A1" name="Boli on channel 1" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><ci> next_1 </ci></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="A1">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> A1 </ci><ci> bolus </ci></apply></math>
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
<piece><cn sbml:units="second">11038.819111451</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">1</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">12382.426213173</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">2</cn></apply></piece><otherwise><cn sbml:units="second">14626.728845779</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">3</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">23923.102358911</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">4</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">55276.96307965</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">5</cn></apply></piece><otherwise><cn sbml:units="second">57266.532297405</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">6</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">61234.007138584</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">7</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">92273.858103057</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">8</cn></apply></piece><otherwise><cn sbml:units="second">102813.887706637</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">9</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">102842.149744034</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">10</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">107282.446088034</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">11</cn></apply></piece><otherwise><cn sbml:units="second">118434.848057914</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">12</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">119533.964624553</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">13</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">130967.538466732</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">14</cn></apply></piece><otherwise><cn sbml:units="second">137358.163659641</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">15</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">140077.613954116</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">16</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">142630.479776821</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">17</cn></apply></piece><otherwise><cn sbml:units="second">144388.444338358</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">18</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">165951.59879531</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">19</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">167746.78258423</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">20</cn></apply></piece><otherwise><cn sbml:units="second">179078.8113349</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">21</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">183134.002737598</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">22</cn></apply></piece><otherwise><cn sbml:units="second">222657.401906312</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">23</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">227594.026512369</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">24</cn></apply></piece><otherwise><cn sbml:units="second">246439.155139632</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">25</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">254345.630541188</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">26</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">255614.878781213</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">27</cn></apply></piece><otherwise><cn sbml:units="second">275035.269629437</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">28</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">287253.292825232</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">29</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">296519.982158495</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">30</cn></apply></piece><otherwise><cn sbml:units="second">307724.984341877</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">31</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">314305.510884471</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">32</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">321761.909167184</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">33</cn></apply></piece><otherwise><cn sbml:units="second">327284.442975227</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">34</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">329750.294539166</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">35</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">331368.755671457</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">36</cn></apply></piece><otherwise><cn sbml:units="second">358436.075385491</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">37</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">359839.010644899</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">38</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">377368.338250502</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">39</cn></apply></piece><otherwise><cn sbml:units="second">388215.595253508</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">40</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">423400.47438253</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">41</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">427935.896125934</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">42</cn></apply></piece><otherwise><cn sbml:units="second">436869.630399982</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">43</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">442729.009721014</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">44</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">443575.796086186</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">45</cn></apply></piece><otherwise><cn sbml:units="second">466249.053434917</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">46</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">467470.70222489</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">47</cn></apply></piece><otherwise><cn sbml:units="second">480293.122571765</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">48</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">484557.87107153</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">49</cn></apply></piece><otherwise><cn sbml:units="second">515872.226281309</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">50</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">536105.456160267</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">51</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">540783.714007133</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">52</cn></apply></piece><otherwise><cn sbml:units="second">549603.577843662</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">53</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">580646.44400504</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">54</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">585489.83316699</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">55</cn></apply></piece><otherwise><cn sbml:units="second">586017.065542188</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">56</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">605492.556961976</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">57</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">607175.153618024</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">58</cn></apply></piece><otherwise><cn sbml:units="second">632213.666718377</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">59</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">651073.830821291</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">60</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">666719.884609388</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">61</cn></apply></piece><otherwise><cn sbml:units="second">668136.288335722</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">62</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">674890.915167806</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">63</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">684578.763401794</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">64</cn></apply></piece><otherwise><cn sbml:units="second">701278.773158144</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">65</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">715054.292432033</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">66</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">722193.616932149</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">67</cn></apply></piece><otherwise><cn sbml:units="second">726611.387267712</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">68</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">746713.847283618</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">69</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">748272.489459143</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">70</cn></apply></piece><otherwise><cn sbml:units="second">754701.30139329</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">71</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">755422.09435546</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">72</cn></apply></piece><otherwise><cn sbml:units="second">764840.591063305</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">73</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">771572.071409735</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">74</cn></apply></piece><otherwise><cn sbml:units="second">774138.548624468</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">75</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">788418.022617368</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">76</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">790411.690740297</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">77</cn></apply></piece><otherwise><cn sbml:units="second">798276.149607846</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">78</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">808556.206509042</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">79</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">812415.773457484</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">80</cn></apply></piece><otherwise><cn sbml:units="second">813378.57029139</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">81</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">813397.57648739</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">82</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">832900.880289722</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">83</cn></apply></piece><otherwise><cn sbml:units="second">837125.814165352</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">84</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">856243.419539133</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">85</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">868892.468599137</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">86</cn></apply></piece><otherwise><cn sbml:units="second">869653.480550868</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">87</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">881905.370966803</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">88</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">907734.159676432</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">89</cn></apply></piece><otherwise><cn sbml:units="second">908858.347931498</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">90</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">917808.07989044</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">91</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">930176.586678278</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">92</cn></apply></piece><otherwise><cn sbml:units="second">940907.331084412</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">93</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">941794.092450016</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">94</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">955308.037961902</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">95</cn></apply></piece><otherwise><cn sbml:units="second">970449.410139202</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">96</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">973129.323339383</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">97</cn></apply></piece><otherwise><cn sbml:units="second">976618.080930217</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">98</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">995592.680951823</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">99</cn></apply></piece><otherwise><cn sbml:units="second">1000000000000000</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event id="bolus_A2" name="Boli on channel 2" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><ci> next_2 </ci></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="A2">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> A2 </ci><ci> bolus </ci></apply></math>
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
<piece><cn sbml:units="second">11039.819111451</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">1</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">12383.426213173</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">2</cn></apply></piece><otherwise><cn sbml:units="second">14627.728845779</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">3</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">23924.102358911</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">4</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">55277.96307965</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">5</cn></apply></piece><otherwise><cn sbml:units="second">57267.532297405</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">6</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">61235.007138584</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">7</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">92274.858103057</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">8</cn></apply></piece><otherwise><cn sbml:units="second">102814.887706637</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">9</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">102843.149744034</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">10</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">107283.446088034</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">11</cn></apply></piece><otherwise><cn sbml:units="second">118435.848057914</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">12</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">119534.964624553</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">13</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">130968.538466732</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">14</cn></apply></piece><otherwise><cn sbml:units="second">137359.163659641</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">15</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">140078.613954116</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">16</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">142631.479776821</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">17</cn></apply></piece><otherwise><cn sbml:units="second">144389.444338358</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">18</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">165952.59879531</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">19</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">167747.78258423</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">20</cn></apply></piece><otherwise><cn sbml:units="second">179079.8113349</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">21</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">183135.002737598</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">22</cn></apply></piece><otherwise><cn sbml:units="second">222658.401906312</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">23</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">227595.026512369</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">24</cn></apply></piece><otherwise><cn sbml:units="second">246440.155139632</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">25</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">254346.630541188</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">26</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">255615.878781213</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">27</cn></apply></piece><otherwise><cn sbml:units="second">275036.269629437</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">28</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">287254.292825232</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">29</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">296520.982158495</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">30</cn></apply></piece><otherwise><cn sbml:units="second">307725.984341877</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">31</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">314306.510884471</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">32</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">321762.909167184</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">33</cn></apply></piece><otherwise><cn sbml:units="second">327285.442975227</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">34</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">329751.294539166</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">35</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">331369.755671457</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">36</cn></apply></piece><otherwise><cn sbml:units="second">358437.075385491</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">37</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">359840.010644899</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">38</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">377369.338250502</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">39</cn></apply></piece><otherwise><cn sbml:units="second">388216.595253508</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">40</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">423401.47438253</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">41</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">427936.896125934</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">42</cn></apply></piece><otherwise><cn sbml:units="second">436870.630399982</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">43</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">442730.009721014</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">44</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">443576.796086186</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">45</cn></apply></piece><otherwise><cn sbml:units="second">466250.053434917</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">46</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">467471.70222489</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">47</cn></apply></piece><otherwise><cn sbml:units="second">480294.122571765</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">48</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">484558.87107153</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">49</cn></apply></piece><otherwise><cn sbml:units="second">515873.226281309</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">50</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">536106.456160267</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">51</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">540784.714007133</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">52</cn></apply></piece><otherwise><cn sbml:units="second">549604.577843662</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">53</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">580647.44400504</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">54</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">585490.83316699</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">55</cn></apply></piece><otherwise><cn sbml:units="second">586018.065542188</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">56</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">605493.556961976</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">57</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">607176.153618024</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">58</cn></apply></piece><otherwise><cn sbml:units="second">632214.666718377</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">59</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">651074.830821291</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">60</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">666720.884609388</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">61</cn></apply></piece><otherwise><cn sbml:units="second">668137.288335722</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">62</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">674891.915167806</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">63</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">684579.763401794</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">64</cn></apply></piece><otherwise><cn sbml:units="second">701279.773158144</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">65</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">715055.292432033</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">66</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">722194.616932149</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">67</cn></apply></piece><otherwise><cn sbml:units="second">726612.387267712</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">68</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">746714.847283618</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">69</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">748273.489459143</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">70</cn></apply></piece><otherwise><cn sbml:units="second">754702.30139329</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">71</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">755423.09435546</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">72</cn></apply></piece><otherwise><cn sbml:units="second">764841.591063305</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">73</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">771573.071409735</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">74</cn></apply></piece><otherwise><cn sbml:units="second">774139.548624468</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">75</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">788419.022617368</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">76</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">790412.690740297</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">77</cn></apply></piece><otherwise><cn sbml:units="second">798277.149607846</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">78</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">808557.206509042</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">79</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">812416.773457484</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">80</cn></apply></piece><otherwise><cn sbml:units="second">813379.57029139</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">81</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">813398.57648739</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">82</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">832901.880289722</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">83</cn></apply></piece><otherwise><cn sbml:units="second">837126.814165352</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">84</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">856244.419539133</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">85</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">868893.468599137</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">86</cn></apply></piece><otherwise><cn sbml:units="second">869654.480550868</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">87</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">881906.370966803</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">88</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">907735.159676432</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">89</cn></apply></piece><otherwise><cn sbml:units="second">908859.347931498</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">90</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">917809.07989044</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">91</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">930177.586678278</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">92</cn></apply></piece><otherwise><cn sbml:units="second">940908.331084412</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">93</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">941795.092450016</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">94</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">955309.037961902</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">95</cn></apply></piece><otherwise><cn sbml:units="second">970450.410139202</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">96</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">973130.323339383</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">97</cn></apply></piece><otherwise><cn sbml:units="second">976619.080930217</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">98</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">995593.680951823</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">99</cn></apply></piece><otherwise><cn sbml:units="second">1000000000000000</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event id="bolus_A3" name="Boli on channel 3" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><ci> next_3 </ci></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="A3">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> A3 </ci><ci> bolus </ci></apply></math>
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
<piece><cn sbml:units="second">14916.813009578</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">1</cn></apply></piece><otherwise><cn sbml:units="second">16541.224603639</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">2</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">41983.629296769</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">3</cn></apply></piece><otherwise><cn sbml:units="second">44579.419127303</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">4</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">46977.993201427</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">5</cn></apply></piece><otherwise><cn sbml:units="second">59200.878735706</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">6</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">61959.264181475</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">7</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">94710.060775902</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">8</cn></apply></piece><otherwise><cn sbml:units="second">125185.157533951</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">9</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">134078.962853546</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">10</cn></apply></piece><otherwise><cn sbml:units="second">156838.598529584</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">11</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">172186.518814424</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">12</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">189699.169131519</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">13</cn></apply></piece><otherwise><cn sbml:units="second">198014.108708472</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">14</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">200305.014000178</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">15</cn></apply></piece><otherwise><cn sbml:units="second">223825.135586873</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">16</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">225029.005660721</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">17</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">231871.916690004</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">18</cn></apply></piece><otherwise><cn sbml:units="second">237670.160217035</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">19</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">252237.982418806</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">20</cn></apply></piece><otherwise><cn sbml:units="second">304968.859221451</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">21</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">321476.616059697</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">22</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">328760.581817973</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">23</cn></apply></piece><otherwise><cn sbml:units="second">337895.164754062</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">24</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">359383.58389072</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">25</cn></apply></piece><otherwise><cn sbml:units="second">366380.57764203</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">26</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">385702.320771202</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">27</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">388443.035262813</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">28</cn></apply></piece><otherwise><cn sbml:units="second">390279.695697873</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">29</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">395609.240760832</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">30</cn></apply></piece><otherwise><cn sbml:units="second">404736.439712807</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">31</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">419972.378679874</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">32</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">421967.747737301</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">33</cn></apply></piece><otherwise><cn sbml:units="second">426131.24903479</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">34</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">429937.622967957</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">35</cn></apply></piece><otherwise><cn sbml:units="second">436885.926506165</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">36</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">441340.145118467</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">37</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">446764.566228907</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">38</cn></apply></piece><otherwise><cn sbml:units="second">467513.556990353</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">39</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">482481.011788306</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">40</cn></apply></piece><otherwise><cn sbml:units="second">485869.473610773</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">41</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">491407.064931103</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">42</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">555451.493880137</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">43</cn></apply></piece><otherwise><cn sbml:units="second">559153.402534084</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">44</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">606579.583967086</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">45</cn></apply></piece><otherwise><cn sbml:units="second">626658.569490767</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">46</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">629563.187647151</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">47</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">629601.030569516</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">48</cn></apply></piece><otherwise><cn sbml:units="second">633457.239473603</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">49</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">649190.191822881</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">50</cn></apply></piece><otherwise><cn sbml:units="second">665592.252020457</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">51</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">682764.742516839</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">52</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">688348.291643344</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">53</cn></apply></piece><otherwise><cn sbml:units="second">688752.742478462</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">54</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">689954.955798762</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">55</cn></apply></piece><otherwise><cn sbml:units="second">690453.66281938</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">56</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">695350.80552715</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">57</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">719833.646138205</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">58</cn></apply></piece><otherwise><cn sbml:units="second">743888.130912425</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">59</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">751904.667202616</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">60</cn></apply></piece><otherwise><cn sbml:units="second">754039.977847629</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">61</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">765779.793861047</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">62</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">767287.69832315</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">63</cn></apply></piece><otherwise><cn sbml:units="second">771281.371220199</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">64</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">772470.018613833</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">65</cn></apply></piece><otherwise><cn sbml:units="second">785178.796448775</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">66</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">791408.294356449</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">67</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">832980.524042461</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">68</cn></apply></piece><otherwise><cn sbml:units="second">842822.96513496</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">69</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">873166.531604592</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">70</cn></apply></piece><otherwise><cn sbml:units="second">873181.534524948</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">71</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">891752.219792736</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">72</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">908853.075708921</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">73</cn></apply></piece><otherwise><cn sbml:units="second">938574.799212848</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">74</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">957215.223285892</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">75</cn></apply></piece><otherwise><cn sbml:units="second">957615.751096978</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">76</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">986295.600781558</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">77</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">994769.404654356</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">78</cn></apply></piece><otherwise><cn sbml:units="second">1000000000000000</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
    </listOfEvents>
  </model>
</sbml>
