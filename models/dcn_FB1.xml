<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" level="3" version="1">
  <model metaid="meta_dcn" id="dcn" substanceUnits="micromole" timeUnits="second" volumeUnits="litre" areaUnits="square_metre" lengthUnits="metre" extentUnits="micromole" name="d-CN on task FB1 (N = 3, m = 1)">
    <notes><body xmlns="http://www.w3.org/1999/xhtml">
        <h1>d-CN on task FB1 (N = 3, m = 1)</h1>
        <p>A neuron made of DNA. Join and Fork gates turn inputs A into the state B (signal integration), faster where their weight H is high (signal modulation). B opens a polymer that releases the learning signal L, and L turns the inputs still present into weight (weight accumulation).</p>
        <p>The design is from J. Fil, N. Dalchau and D. Chu, Programming molecular systems to emulate a learning spiking neuron, ACS Synthetic Biology (2022), doi:10.1021/acssynbio.1c00625.</p>
        <h2>Settings</h2>
        <ul>
          <li>Model: d-CN, decay collectors, semantics infinite</li>
          <li>Channels, N: 3</li>
          <li>Non-linearity, m: 1</li>
          <li>Input: drawn with seed 1</li>
          <li>Task from 0 s: FB1: boli at 0.0002, 0.0001, 0.0001 Hz</li>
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
        <p style="font-size:xx-small;color:grey">A copy of the roles, for tools that drop annotations. Keep it. sbmlneuron record: PDNJ2V65N7NUMDH7K4EL7LADDRGZFF354TGUTUFFIUJQZS5WHR2IG4MWNDV6VU45 OZ3UU2QE7HPUP4TELNG5WAHVRNG54B7Z4PDZDVHDMTSXZK7C4IPH3UGOJ3HKBHGC 4TAE34VMZDZATLNVVZDMGK3VMWM3PKSFMFHS43UYB565WKV74WSTSWHMXWZ5BKQ2 YGW6B4TGT3AVXJZNFBN4G27HG6YFMEIDYTPFXUFW5NRYAOIR2FAWYECCUROTRB2X IGX22MV4QFV26ITB7J7AUKYVEJ5HQ2GQEMP5ORFDLY3RDLSAA5UIRXG7ETKL2SIX GMJOQOVUAEKHJTTMLOJBCGYVYGRUCFIYBWUSNUS3NXLTACDYG4K4Z3YENI5DFYAN KENQHHOHQA3CN3ADRRL4HP5KVK7N3K3HE5KTUCWHLZ5JXQLLNWTHBE6BUUZFLI32 2F2JTQKF2NH6C57PZDSLMZJMVUZVREJAB5QUXNVXQTBQDCTIERVQ5GB3XXQ77ZH6 FHGC63XBOZVQS5GUCWOGWZ64PIF27SV4FTEY7NOTM4C4KNZPRMPVIFOC2YXLLS4K FLHX6KSPDFWY3HPSMQ3QNQX3PZZLO4ZYOSVEH725EDRV2QCBVXESC77L2CJ4OLTP F7AWR4QOAGU7K2UFPZFJOKBQFNTYY6YY3SOA5HGBF74TJT3T7CT4747F5E2SPSZI 3CYOVEJ4MROYIUZZS6BJCZ7Z5H4MMFKUEQNKX2B4OCHJCZIB2M2TE32KTGRKWBWQ 56BZZYQTEQSOPMCB5Q7ECRMWVW2A74OE7GNJFBG4XMAWLAXDSSZQOXMUJCPLHYID OFMGO4FHMPRXUSUFJCM5M2KDZL5C5G74ZNYVP55IMJZOHH47FCFP2EVBKKLMCEWF F7TAYHSICIA7ESC3BXW2CCJMWVY2MDSQMS774DDCO6EJ5XARYQT7FHWIHVFUN4DD AGN7L4HQSJDYZDQ6GN4EGYLCT6JE35ZMSQPBVXNFDJAEOQW7OVTJXHQEIVVYGXNE GTVTVLGFBSZOFRUJDJYUQODD743BYZEPVIRLSD4D7GFG4IKDZXQA7JD4JAX325QE RY3T2SYQEVV47WJQ3CFJYTDVL5CYNHI6OXSWYRKPNNEAKBU223MYB32COKWDZPZI OUEFPKRXKFFBL4IFS4Y6LNNSXT5URW4VSLRHICE7KQWWZ2MEVY4DIE3NK7NOVCET E7MYSHBC3Z4GJXWTDMKGNEW6X7CHEXVQSB4STPZTIE2OJFTML7E7NFLML6SW2KLN VTWFZVCLSFQ7MHNTCIK6F4TMY23BSKTUTJFMMVUEFW222F2RH4UD46NRWNRJC5EM 7DZBSP4TU5GC6YTREUECYYQ5IYJJD5YPYL4QRJ264AINEMO3DPB6NE477V62UBHP E6P5OZIWYIKX44P3UYMNHC2AEVL2FQTBUMKVN4BVAHOBS5QCO32DOCIYWSLGH6QY ATSZQPQGYFWEYH4DMA3KMXYWODUHCB5F27CZQ7T6775IL62J452TDJV74X7KBMY4 2ND6QL6H6QI7UZ3D7IEP3MZR7WK7WX3I6N52257TMJGD7E3QG57VDAXIDUSOZ2DP SMYOQLOH6RIRRSRRPUKINWMYHYFMG3CMP5AYFVGVQ2NMSQQ2G2K2QFNVNPSIFKUW 2TTLQZSJLHJTYTKJBVPXT7FPI5NW3JO22JSFDSF4MOSEPUGEJPOAOHNDBDFYKXKS APT7DGGOBJHQLMLTGZYC2PY5SYVMGVNW55MMJ3SY3X553RGHNO56LDX4EFG2ETFK NE7PA2UNWWUCXH5Y4H2NJCVYGMGIGDS3VTVHWXKJ674E3GVKGTXZ4GZZZ4YIAH3Z LJMMWJFYDMGXRPANGGB362CQHM4WTEL2OQGTJSSPQGND5DPSVH7Z5HFEIYFDJIE5 KSXNWSSPOCTJPPUYRAU2JTWHFNIYKDJPOQG46VHM37D72B6B5NZ4SW3KOQ7O5PNX 6O3U5J6F4X2KLMLTPX5JOSOJPGNMPSN2PIL3KF5D2IU62U2MRPH2H5GE27YWGJ7T 3GQZKEIMK6TUXJFO5VUHVWI3W5AFWPYLKVNA6KBCERLMIDOGZFSPBFIQR5XEIHMN 7BDIFWCTBT6I5I6BTC5PI5U7UJPGTC7VIKSMSSUL5WJD5R4EPX5B7DJWLUQA end</p>
      </body></notes>
    <annotation><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqmodel="http://biomodels.net/model-qualifiers/"><rdf:Description rdf:about="#meta_dcn"><bqmodel:isDescribedBy><rdf:Bag><rdf:li rdf:resource="https://identifiers.org/doi/10.1021/acssynbio.1c00625"/></rdf:Bag></bqmodel:isDescribedBy></rdf:Description></rdf:RDF><sbmlneuron:experiment xmlns:sbmlneuron="urn:sbmlneuron:experiment">{"format_version": 2, "version": "0.1.0", "model": "dcn", "name": "d-CN", "summary": "A neuron made of DNA. Join and Fork gates turn inputs A into the state B (signal integration), faster where their weight H is high (signal modulation). B opens a polymer that releases the learning signal L, and L turns the inputs still present into weight (weight accumulation).", "citation": "J. Fil, N. Dalchau and D. Chu, Programming molecular systems to emulate a learning spiking neuron, ACS Synthetic Biology (2022), doi:10.1021/acssynbio.1c00625", "departures": ["Where the paper's prose and its Visual DSD listing differ, this follows the listing: 80,000 \u00b5M of integration fuel, not 50,000, and 0.05 \u00b5M of H collector in a dose, not 0.1, which erases the weights.", "B keeps the listing's first-order leak also when collectors are injected. Without it B piles up."], "caveats": ["The listing's tube cannot be made: with three channels it holds 1.97 M of strands and gates, about 41 kg of DNA in a litre. Its fuel levels stand for a supply that is kept topped up.", "No gate leaks: nothing reacts without a toehold. Real gates do, at a rate that grows with the product of their concentration and their fuel's."], "preset": "default", "m": 1, "variant": {"decay": "collectors", "semantics": "infinite"}, "settings": {}, "roles": {"inputs": ["A1", "A2", "A3"], "weights": ["H1", "H2", "H3"], "state": "B", "signal": "L", "level": 0.3, "plasticity": ["bind_tiwa", "Collector_H1", "Collector_H2", "Collector_H3", "dose_H"], "needs": ["bind_te", "bind_tiwa"], "threshold": null, "reserves": [["signal integration", "Join_SI1", "Join_SI1_spent", "fuel_SI"], ["signal integration", "Fork_SI1", "Fork_SI1_spent", "fuel_SI"], ["signal integration", "Join_SI2", "Join_SI2_spent", "fuel_SI"], ["signal integration", "Fork_SI2", "Fork_SI2_spent", "fuel_SI"], ["signal integration", "Join_SI3", "Join_SI3_spent", "fuel_SI"], ["signal integration", "Fork_SI3", "Fork_SI3_spent", "fuel_SI"], ["signal modulation", "Join_SM1", "Join_SM1_spent", "fuel_SM"], ["signal modulation", "Fork_SM1", "Fork_SM1_spent", "fuel_SM"], ["signal modulation", "Join_SM2", "Join_SM2_spent", "fuel_SM"], ["signal modulation", "Fork_SM2", "Fork_SM2_spent", "fuel_SM"], ["signal modulation", "Join_SM3", "Join_SM3_spent", "fuel_SM"], ["signal modulation", "Fork_SM3", "Fork_SM3_spent", "fuel_SM"], ["weight accumulation", "Join_WA1", "Join_WA1_spent", "fuel_WA"], ["weight accumulation", "Fork_WA1", "Fork_WA1_spent", "fuel_WA"], ["weight accumulation", "Join_WA2", "Join_WA2_spent", "fuel_WA"], ["weight accumulation", "Fork_WA2", "Fork_WA2_spent", "fuel_WA"], ["weight accumulation", "Join_WA3", "Join_WA3_spent", "fuel_WA"], ["weight accumulation", "Fork_WA3", "Fork_WA3_spent", "fuel_WA"]], "shows_order": false, "labels": [], "timing": {"frequency": 0.0001, "delay": 1.0, "jitter": 0.0, "beat": 2000.0, "response": 500.0, "close_up": 1000.0, "duration": 1000000.0, "points": 2001, "averaged": 0.2}}, "unit": "\u00b5M", "advice": "Gates and fuels keep exchanging strands at rest. Use --method ode, or dcn with --preset low-copy", "bolus": "bolus", "input": "task", "phases": [{"name": "FB1", "start": 0.0, "frequencies": [0.0002, 0.0001, 0.0001], "correlated": [], "delay": 1.0, "jitter": 0.0, "pairing": 1.0, "beat": 2000.0}], "expected": null, "encoding": "compact", "input_end": 1000000.0, "input_seed": 1, "at_start": {}, "duration": 1000000.0, "seed": 1, "title": "", "author": "", "history": [], "trained_on": [], "members": []}</sbmlneuron:experiment></annotation>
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
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Learning signal. Visual DSD: &lt;b te1^ b&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="E0" name="E0" compartment="tube" initialConcentration="5" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Activation strand 0. Visual DSD: &lt;te0^ b&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="nE0" name="nE0" compartment="tube" initialConcentration="10" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Back strand of E0. Visual DSD: &lt;b te0^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="nB" name="nB" compartment="tube" initialConcentration="10" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Back strand of B. Visual DSD: &lt;b tb^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Polymer" name="Polymer" compartment="tube" initialConcentration="10" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Activation polymer. Visual DSD: {tb^*}[b te0^]:[b te1^]&lt;b&gt;</p></notes>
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
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join gate for weight accumulation. Visual DSD: {ta^*}[a1 te1^]:[b tiwa1^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA1" name="Fork_WA1" compartment="tube" initialConcentration="10000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork gate for weight accumulation. Visual DSD: [i]:[th^ h1]:&lt;b&gt;[te1^ b]{tiwa1^*}</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="h1_te1" name="h1_te1" compartment="tube" initialConcentration="10000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork helper. Visual DSD: &lt;h1 te1^&gt;</p></notes>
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
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join gate for weight accumulation. Visual DSD: {ta^*}[a2 te1^]:[b tiwa2^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA2" name="Fork_WA2" compartment="tube" initialConcentration="10000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork gate for weight accumulation. Visual DSD: [i]:[th^ h2]:&lt;b&gt;[te1^ b]{tiwa2^*}</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="h2_te1" name="h2_te1" compartment="tube" initialConcentration="10000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork helper. Visual DSD: &lt;h2 te1^&gt;</p></notes>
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
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join gate for weight accumulation. Visual DSD: {ta^*}[a3 te1^]:[b tiwa3^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA3" name="Fork_WA3" compartment="tube" initialConcentration="10000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork gate for weight accumulation. Visual DSD: [i]:[th^ h3]:&lt;b&gt;[te1^ b]{tiwa3^*}</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="h3_te1" name="h3_te1" compartment="tube" initialConcentration="10000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork helper. Visual DSD: &lt;h3 te1^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="tiwa3_i" name="tiwa3_i" compartment="tube" initialConcentration="10000" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join seal. Visual DSD: &lt;tiwa3^ i&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Collector_B" name="Collector_B" compartment="tube" initialConcentration="12" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Garbage collector for B. Visual DSD: {tb^*}[b]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Collector_H1" name="Collector_H1" compartment="tube" initialConcentration="0.05" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Garbage collector for H1. Visual DSD: {th^*}[h1]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Collector_H2" name="Collector_H2" compartment="tube" initialConcentration="0.05" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Garbage collector for H2. Visual DSD: {th^*}[h2]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Collector_H3" name="Collector_H3" compartment="tube" initialConcentration="0.05" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Garbage collector for H3. Visual DSD: {th^*}[h3]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Polymer_1" name="Polymer_1" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Polymer after 1 of its strand exchanges. Visual DSD: [tb^ b]:{te0^*}[b te1^]&lt;b&gt;</p></notes>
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
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_WA1 after 1 of its strand exchanges. Visual DSD: [ta^ a1]:{te1^*}[b tiwa1^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="a1_te1" name="a1_te1" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;a1 te1^&gt;</p></notes>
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
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_WA2 after 1 of its strand exchanges. Visual DSD: [ta^ a2]:{te1^*}[b tiwa2^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="a2_te1" name="a2_te1" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;a2 te1^&gt;</p></notes>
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
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_WA3 after 1 of its strand exchanges. Visual DSD: [ta^ a3]:{te1^*}[b tiwa3^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="a3_te1" name="a3_te1" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;a3 te1^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Collector_B_spent" name="Collector_B_spent" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Collector_B, sealed and spent. Visual DSD: [tb^ b]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="waste_b" name="waste_b" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Waste. Visual DSD: &lt;b&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Collector_H1_spent" name="Collector_H1_spent" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Collector_H1, sealed and spent. Visual DSD: [th^ h1]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="waste_h1" name="waste_h1" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Waste. Visual DSD: &lt;h1&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Collector_H2_spent" name="Collector_H2_spent" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Collector_H2, sealed and spent. Visual DSD: [th^ h2]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="waste_h2" name="waste_h2" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Waste. Visual DSD: &lt;h2&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Collector_H3_spent" name="Collector_H3_spent" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Collector_H3, sealed and spent. Visual DSD: [th^ h3]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="waste_h3" name="waste_h3" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Waste. Visual DSD: &lt;h3&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Polymer_2" name="Polymer_2" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Polymer after 2 of its strand exchanges. Visual DSD: [tb^ b]:[te0^ b]{te1^*}</p></notes>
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
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_WA1 after 2 of its strand exchanges. Visual DSD: [ta^ a1]:&lt;b&gt;[te1^ b]:{tiwa1^*}[i]</p></notes>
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
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_WA2 after 2 of its strand exchanges. Visual DSD: [ta^ a2]:&lt;b&gt;[te1^ b]:{tiwa2^*}[i]</p></notes>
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
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_WA3 after 2 of its strand exchanges. Visual DSD: [ta^ a3]:&lt;b&gt;[te1^ b]:{tiwa3^*}[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="b_tiwa3" name="b_tiwa3" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;b tiwa3^&gt;</p></notes>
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
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_WA1, sealed and spent. Visual DSD: [ta^ a1]:&lt;b&gt;[te1^ b]:[tiwa1^ i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA1_1" name="Fork_WA1_1" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_WA1 after 1 of its strand exchanges. Visual DSD: [i]:[th^ h1]:{te1^*}[b tiwa1^]</p></notes>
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
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_WA2, sealed and spent. Visual DSD: [ta^ a2]:&lt;b&gt;[te1^ b]:[tiwa2^ i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA2_1" name="Fork_WA2_1" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_WA2 after 1 of its strand exchanges. Visual DSD: [i]:[th^ h2]:{te1^*}[b tiwa2^]</p></notes>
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
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_WA3, sealed and spent. Visual DSD: [ta^ a3]:&lt;b&gt;[te1^ b]:[tiwa3^ i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA3_1" name="Fork_WA3_1" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_WA3 after 1 of its strand exchanges. Visual DSD: [i]:[th^ h3]:{te1^*}[b tiwa3^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SI1_2" name="Fork_SI1_2" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SI1 after 2 of its strand exchanges. Visual DSD: [i]:{tb^*}[b ta^]:[a1 tisi^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SM1_2" name="Fork_SM1_2" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SM1 after 2 of its strand exchanges. Visual DSD: [i]:{tb^*}[b th^]:[h1 tism^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA1_2" name="Fork_WA1_2" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_WA1 after 2 of its strand exchanges. Visual DSD: [i]:{th^*}[h1 te1^]:[b tiwa1^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SI2_2" name="Fork_SI2_2" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SI2 after 2 of its strand exchanges. Visual DSD: [i]:{tb^*}[b ta^]:[a2 tisi^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SM2_2" name="Fork_SM2_2" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SM2 after 2 of its strand exchanges. Visual DSD: [i]:{tb^*}[b th^]:[h2 tism^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA2_2" name="Fork_WA2_2" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_WA2 after 2 of its strand exchanges. Visual DSD: [i]:{th^*}[h2 te1^]:[b tiwa2^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SI3_2" name="Fork_SI3_2" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SI3 after 2 of its strand exchanges. Visual DSD: [i]:{tb^*}[b ta^]:[a3 tisi^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SM3_2" name="Fork_SM3_2" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SM3 after 2 of its strand exchanges. Visual DSD: [i]:{tb^*}[b th^]:[h3 tism^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA3_2" name="Fork_WA3_2" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_WA3 after 2 of its strand exchanges. Visual DSD: [i]:{th^*}[h3 te1^]:[b tiwa3^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SI1_spent" name="Fork_SI1_spent" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SI1, sealed and spent. Visual DSD: [i tb^]:[b ta^]:[a1 tisi^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SM1_spent" name="Fork_SM1_spent" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SM1, sealed and spent. Visual DSD: [i tb^]:[b th^]:[h1 tism^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA1_spent" name="Fork_WA1_spent" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_WA1, sealed and spent. Visual DSD: [i th^]:[h1 te1^]:[b tiwa1^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SI2_spent" name="Fork_SI2_spent" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SI2, sealed and spent. Visual DSD: [i tb^]:[b ta^]:[a2 tisi^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SM2_spent" name="Fork_SM2_spent" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SM2, sealed and spent. Visual DSD: [i tb^]:[b th^]:[h2 tism^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA2_spent" name="Fork_WA2_spent" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_WA2, sealed and spent. Visual DSD: [i th^]:[h2 te1^]:[b tiwa2^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SI3_spent" name="Fork_SI3_spent" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SI3, sealed and spent. Visual DSD: [i tb^]:[b ta^]:[a3 tisi^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SM3_spent" name="Fork_SM3_spent" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SM3, sealed and spent. Visual DSD: [i tb^]:[b th^]:[h3 tism^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA3_spent" name="Fork_WA3_spent" compartment="tube" initialConcentration="0" substanceUnits="micromole" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_WA3, sealed and spent. Visual DSD: [i th^]:[h3 te1^]:[b tiwa3^]</p></notes>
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
      <parameter sboTerm="SBO:0000002" id="collector_period" name="collector_period" value="1000" units="second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Time between doses of collectors; 0 gives one dose, at the start</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="dose_B" name="dose_B" value="12" units="micromolar" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Collector for B in each dose</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="dose_H" name="dose_H" value="0.05" units="micromolar" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Collector for each H in each dose</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="delivered_1" name="delivered_1" value="0" units="dimensionless" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Boli delivered to channel 1 after t = 0</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="next_1" name="next_1" value="3609.575466258" units="second" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Time of the next bolus on channel 1</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="delivered_2" name="delivered_2" value="0" units="dimensionless" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Boli delivered to channel 2 after t = 0</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="next_2" name="next_2" value="19884.249013491" units="second" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Time of the next bolus on channel 2</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="delivered_3" name="delivered_3" value="0" units="dimensionless" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Boli delivered to channel 3 after t = 0</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="next_3" name="next_3" value="9320.863225699" units="second" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Time of the next bolus on channel 3</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="injections" name="injections" value="0" units="dimensionless" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Doses of collectors injected after t = 0</p></notes>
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
      <reaction sboTerm="SBO:0000176" id="Join_WA1_A1_to_Join_WA1_1_a1_te1" name="Join_WA1_A1_to_Join_WA1_1_a1_te1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_WA1" stoichiometry="1" constant="true"/>
          <speciesReference species="A1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_WA1_1" stoichiometry="1" constant="true"/>
          <speciesReference species="a1_te1" stoichiometry="1" constant="true"/>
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
      <reaction sboTerm="SBO:0000176" id="Join_WA2_A2_to_Join_WA2_1_a2_te1" name="Join_WA2_A2_to_Join_WA2_1_a2_te1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_WA2" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_WA2_1" stoichiometry="1" constant="true"/>
          <speciesReference species="a2_te1" stoichiometry="1" constant="true"/>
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
      <reaction sboTerm="SBO:0000176" id="Join_WA3_A3_to_Join_WA3_1_a3_te1" name="Join_WA3_A3_to_Join_WA3_1_a3_te1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_WA3" stoichiometry="1" constant="true"/>
          <speciesReference species="A3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_WA3_1" stoichiometry="1" constant="true"/>
          <speciesReference species="a3_te1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_ta </ci><ci> Join_WA3 </ci><ci> A3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Collector_B_B_to_Collector_B_spent_waste_b" name="Collector_B_B_to_Collector_B_spent_waste_b" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Collector_B" stoichiometry="1" constant="true"/>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Collector_B_spent" stoichiometry="1" constant="true"/>
          <speciesReference species="waste_b" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_tb </ci><ci> Collector_B </ci><ci> B </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Collector_H1_H1_to_Collector_H1_spent_waste_h1" name="Collector_H1_H1_to_Collector_H1_spent_waste_h1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Collector_H1" stoichiometry="1" constant="true"/>
          <speciesReference species="H1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Collector_H1_spent" stoichiometry="1" constant="true"/>
          <speciesReference species="waste_h1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_th </ci><ci> Collector_H1 </ci><ci> H1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Collector_H2_H2_to_Collector_H2_spent_waste_h2" name="Collector_H2_H2_to_Collector_H2_spent_waste_h2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Collector_H2" stoichiometry="1" constant="true"/>
          <speciesReference species="H2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Collector_H2_spent" stoichiometry="1" constant="true"/>
          <speciesReference species="waste_h2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_th </ci><ci> Collector_H2 </ci><ci> H2 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Collector_H3_H3_to_Collector_H3_spent_waste_h3" name="Collector_H3_H3_to_Collector_H3_spent_waste_h3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Collector_H3" stoichiometry="1" constant="true"/>
          <speciesReference species="H3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Collector_H3_spent" stoichiometry="1" constant="true"/>
          <speciesReference species="waste_h3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_th </ci><ci> Collector_H3 </ci><ci> H3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Polymer_1_E0_to_Polymer_2_L" name="Polymer_1_E0_to_Polymer_2_L" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Polymer_1" stoichiometry="1" constant="true"/>
          <speciesReference species="E0" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Polymer_2" stoichiometry="1" constant="true"/>
          <speciesReference species="L" stoichiometry="1" constant="true"/>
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
      <reaction sboTerm="SBO:0000176" id="Join_WA1_1_a1_te1_to_Join_WA1_A1" name="Join_WA1_1_a1_te1_to_Join_WA1_A1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_WA1_1" stoichiometry="1" constant="true"/>
          <speciesReference species="a1_te1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_WA1" stoichiometry="1" constant="true"/>
          <speciesReference species="A1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_te </ci><ci> Join_WA1_1 </ci><ci> a1_te1 </ci></apply></math>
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
      <reaction sboTerm="SBO:0000176" id="Join_WA2_1_a2_te1_to_Join_WA2_A2" name="Join_WA2_1_a2_te1_to_Join_WA2_A2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_WA2_1" stoichiometry="1" constant="true"/>
          <speciesReference species="a2_te1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_WA2" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_te </ci><ci> Join_WA2_1 </ci><ci> a2_te1 </ci></apply></math>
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
      <reaction sboTerm="SBO:0000176" id="Join_WA3_1_a3_te1_to_Join_WA3_A3" name="Join_WA3_1_a3_te1_to_Join_WA3_A3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Join_WA3_1" stoichiometry="1" constant="true"/>
          <speciesReference species="a3_te1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Join_WA3" stoichiometry="1" constant="true"/>
          <speciesReference species="A3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_te </ci><ci> Join_WA3_1 </ci><ci> a3_te1 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="Polymer_2_L_to_Polymer_1_E0" name="Polymer_2_L_to_Polymer_1_E0" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Polymer_2" stoichiometry="1" constant="true"/>
          <speciesReference species="L" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Polymer_1" stoichiometry="1" constant="true"/>
          <speciesReference species="E0" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_te </ci><ci> Polymer_2 </ci><ci> L </ci></apply></math>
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
      <reaction sboTerm="SBO:0000176" id="Fork_WA1_1_h1_te1_to_Fork_WA1_2_H1" name="Fork_WA1_1_h1_te1_to_Fork_WA1_2_H1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_WA1_1" stoichiometry="1" constant="true"/>
          <speciesReference species="h1_te1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_WA1_2" stoichiometry="1" constant="true"/>
          <speciesReference species="H1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_te </ci><ci> Fork_WA1_1 </ci><ci> h1_te1 </ci></apply></math>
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
      <reaction sboTerm="SBO:0000176" id="Fork_WA2_1_h2_te1_to_Fork_WA2_2_H2" name="Fork_WA2_1_h2_te1_to_Fork_WA2_2_H2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_WA2_1" stoichiometry="1" constant="true"/>
          <speciesReference species="h2_te1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_WA2_2" stoichiometry="1" constant="true"/>
          <speciesReference species="H2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_te </ci><ci> Fork_WA2_1 </ci><ci> h2_te1 </ci></apply></math>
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
      <reaction sboTerm="SBO:0000176" id="Fork_WA3_1_h3_te1_to_Fork_WA3_2_H3" name="Fork_WA3_1_h3_te1_to_Fork_WA3_2_H3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_WA3_1" stoichiometry="1" constant="true"/>
          <speciesReference species="h3_te1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_WA3_2" stoichiometry="1" constant="true"/>
          <speciesReference species="H3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> bind_te </ci><ci> Fork_WA3_1 </ci><ci> h3_te1 </ci></apply></math>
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
      <reaction sboTerm="SBO:0000176" id="Fork_WA1_2_H1_to_Fork_WA1_1_h1_te1" name="Fork_WA1_2_H1_to_Fork_WA1_1_h1_te1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_WA1_2" stoichiometry="1" constant="true"/>
          <speciesReference species="H1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_WA1_1" stoichiometry="1" constant="true"/>
          <speciesReference species="h1_te1" stoichiometry="1" constant="true"/>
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
      <reaction sboTerm="SBO:0000176" id="Fork_WA2_2_H2_to_Fork_WA2_1_h2_te1" name="Fork_WA2_2_H2_to_Fork_WA2_1_h2_te1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_WA2_2" stoichiometry="1" constant="true"/>
          <speciesReference species="H2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_WA2_1" stoichiometry="1" constant="true"/>
          <speciesReference species="h2_te1" stoichiometry="1" constant="true"/>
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
      <reaction sboTerm="SBO:0000176" id="Fork_WA3_2_H3_to_Fork_WA3_1_h3_te1" name="Fork_WA3_2_H3_to_Fork_WA3_1_h3_te1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Fork_WA3_2" stoichiometry="1" constant="true"/>
          <speciesReference species="H3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Fork_WA3_1" stoichiometry="1" constant="true"/>
          <speciesReference species="h3_te1" stoichiometry="1" constant="true"/>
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
      <reaction sboTerm="SBO:0000179" id="B_to_nothing" name="B_to_nothing" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> tube </ci><ci> k_B0 </ci><ci> B </ci></apply></math>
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
<piece><piecewise>
<piece><cn sbml:units="second">5519.409555726</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">1</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">6191.213106587</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">2</cn></apply></piece><otherwise><cn sbml:units="second">7313.36442289</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">3</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">11961.551179455</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">4</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">27638.481539825</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">5</cn></apply></piece><otherwise><cn sbml:units="second">28633.266148703</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">6</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">30617.003569292</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">7</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">46136.929051529</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">8</cn></apply></piece><otherwise><cn sbml:units="second">51406.943853318</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">9</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">51421.074872017</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">10</cn></apply></piece><otherwise><cn sbml:units="second">53641.223044017</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">11</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">59217.424028957</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">12</cn></apply></piece><otherwise><cn sbml:units="second">59766.982312276</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">13</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">65483.769233366</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">14</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">68679.08182982</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">15</cn></apply></piece><otherwise><cn sbml:units="second">70038.806977058</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">16</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">71315.23988841</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">17</cn></apply></piece><otherwise><cn sbml:units="second">72194.222169179</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">18</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">82975.799397655</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">19</cn></apply></piece><otherwise><cn sbml:units="second">83873.391292115</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">20</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">89539.40566745</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">21</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">91567.001368799</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">22</cn></apply></piece><otherwise><cn sbml:units="second">111328.700953156</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">23</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">113797.013256185</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">24</cn></apply></piece><otherwise><cn sbml:units="second">123219.577569816</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">25</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">127172.815270594</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">26</cn></apply></piece><otherwise><cn sbml:units="second">127807.439390606</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">27</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">137517.634814719</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">28</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">143626.646412616</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">29</cn></apply></piece><otherwise><cn sbml:units="second">148259.991079247</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">30</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">153862.492170938</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">31</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">157152.755442236</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">32</cn></apply></piece><otherwise><cn sbml:units="second">160880.954583592</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">33</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">163642.221487613</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">34</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">164875.147269583</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">35</cn></apply></piece><otherwise><cn sbml:units="second">165684.377835728</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">36</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">179218.037692745</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">37</cn></apply></piece><otherwise><cn sbml:units="second">179919.50532245</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">38</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">188684.169125251</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">39</cn></apply></piece><otherwise><cn sbml:units="second">194107.797626754</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">40</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">211700.237191265</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">41</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">213967.948062967</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">42</cn></apply></piece><otherwise><cn sbml:units="second">218434.815199991</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">43</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">221364.504860507</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">44</cn></apply></piece><otherwise><cn sbml:units="second">221787.898043093</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">45</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">233124.526717458</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">46</cn></apply></piece><otherwise><cn sbml:units="second">233735.351112445</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">47</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">240146.561285883</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">48</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">242278.935535765</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">49</cn></apply></piece><otherwise><cn sbml:units="second">257936.113140654</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">50</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">268052.728080134</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">51</cn></apply></piece><otherwise><cn sbml:units="second">270391.857003566</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">52</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">274801.788921831</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">53</cn></apply></piece><otherwise><cn sbml:units="second">290323.22200252</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">54</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">292744.916583495</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">55</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">293008.532771094</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">56</cn></apply></piece><otherwise><cn sbml:units="second">302746.278480988</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">57</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">303587.576809012</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">58</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">316106.833359189</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">59</cn></apply></piece><otherwise><cn sbml:units="second">325536.915410646</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">60</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">333359.942304694</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">61</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">334068.144167861</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">62</cn></apply></piece><otherwise><cn sbml:units="second">337445.457583903</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">63</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">342289.381700897</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">64</cn></apply></piece><otherwise><cn sbml:units="second">350639.386579072</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">65</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">357527.146216016</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">66</cn></apply></piece><otherwise><cn sbml:units="second">361096.808466074</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">67</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">363305.693633856</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">68</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">373356.923641809</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">69</cn></apply></piece><otherwise><cn sbml:units="second">374136.244729572</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">70</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">377350.650696645</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">71</cn></apply></piece><otherwise><cn sbml:units="second">377711.04717773</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">72</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">382420.295531652</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">73</cn></apply></piece><otherwise><cn sbml:units="second">385786.035704868</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">74</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">387069.274312234</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">75</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">394209.011308684</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">76</cn></apply></piece><otherwise><cn sbml:units="second">395205.845370148</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">77</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">399138.074803923</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">78</cn></apply></piece><otherwise><cn sbml:units="second">404278.103254521</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">79</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">406207.886728742</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">80</cn></apply></piece><otherwise><cn sbml:units="second">406689.285145695</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">81</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">406698.788243695</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">82</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">416450.440144861</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">83</cn></apply></piece><otherwise><cn sbml:units="second">418562.907082676</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">84</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">428121.709769567</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">85</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">434446.234299569</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">86</cn></apply></piece><otherwise><cn sbml:units="second">434826.740275434</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">87</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">440952.685483402</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">88</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">453867.079838216</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">89</cn></apply></piece><otherwise><cn sbml:units="second">454429.173965749</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">90</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">458904.03994522</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">91</cn></apply></piece><otherwise><cn sbml:units="second">465088.293339139</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">92</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">470453.665542206</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">93</cn></apply></piece><otherwise><cn sbml:units="second">470897.046225008</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">94</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">477654.018980951</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">95</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">485224.705069601</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">96</cn></apply></piece><otherwise><cn sbml:units="second">486564.661669691</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">97</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">488309.040465109</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">98</cn></apply></piece><otherwise><cn sbml:units="second">497796.340475911</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">99</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">501251.279239804</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">100</cn></apply></piece><otherwise><cn sbml:units="second">501342.406271728</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">101</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">508450.58645132</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">102</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">511402.596818168</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">103</cn></apply></piece><otherwise><cn sbml:units="second">512283.385250751</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">104</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">514569.050479015</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">105</cn></apply></piece><otherwise><cn sbml:units="second">515525.192521657</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">106</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">516315.999229509</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">107</cn></apply></piece><otherwise><cn sbml:units="second">530045.685209241</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">108</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">531739.515441242</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">109</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">533751.612894516</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">110</cn></apply></piece><otherwise><cn sbml:units="second">535157.536747867</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">111</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">540213.985761079</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">112</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">544021.418256588</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">113</cn></apply></piece><otherwise><cn sbml:units="second">551117.526820885</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">114</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">567729.153248617</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">115</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">572678.075122536</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">116</cn></apply></piece><otherwise><cn sbml:units="second">576777.078692365</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">117</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">581540.37818363</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">118</cn></apply></piece><otherwise><cn sbml:units="second">592505.206702855</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">119</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">596946.367794945</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">120</cn></apply></piece><otherwise><cn sbml:units="second">605810.803888301</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">121</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">607245.0207162</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">122</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">613272.048956772</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">123</cn></apply></piece><otherwise><cn sbml:units="second">618108.374005543</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">124</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">626987.6454023</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">125</cn></apply></piece><otherwise><cn sbml:units="second">627437.264786538</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">126</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">633883.495695142</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">127</cn></apply></piece><otherwise><cn sbml:units="second">636790.616003578</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">128</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">637039.004476891</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">129</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">646075.521097214</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">130</cn></apply></piece><otherwise><cn sbml:units="second">663809.334019401</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">131</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">665262.841296401</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">132</cn></apply></piece><otherwise><cn sbml:units="second">670582.854972711</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">133</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">671164.900452921</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">134</cn></apply></piece><otherwise><cn sbml:units="second">672797.030699116</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">135</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">679189.937146688</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">136</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">682585.44910961</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">137</cn></apply></piece><otherwise><cn sbml:units="second">684859.553889434</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">138</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">687270.381430282</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">139</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">693353.484311161</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">140</cn></apply></piece><otherwise><cn sbml:units="second">694639.531953115</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">141</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">697697.314764992</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">142</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">704003.194620914</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">143</cn></apply></piece><otherwise><cn sbml:units="second">707798.117988573</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">144</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">712156.907239536</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">145</cn></apply></piece><otherwise><cn sbml:units="second">715376.135495735</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">146</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">722940.172923122</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">147</cn></apply></piece><otherwise><cn sbml:units="second">723987.115232192</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">148</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">725669.167484576</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">149</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">735880.42285175</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">150</cn></apply></piece><otherwise><cn sbml:units="second">736378.341763392</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">151</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">741297.838528169</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">152</cn></apply></piece><otherwise><cn sbml:units="second">742286.698666939</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">153</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">758540.632672931</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">154</cn></apply></piece><otherwise><cn sbml:units="second">759711.306242212</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">155</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">760570.991502695</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">156</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">761516.679043448</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">157</cn></apply></piece><otherwise><cn sbml:units="second">774580.870647656</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">158</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">777819.549265289</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">159</cn></apply></piece><otherwise><cn sbml:units="second">786046.34464429</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">160</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">787320.144944611</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">161</cn></apply></piece><otherwise><cn sbml:units="second">791410.786139451</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">162</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">792798.10722211</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">163</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">793993.757953746</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">164</cn></apply></piece><otherwise><cn sbml:units="second">796846.146715668</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">165</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">799654.119373038</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">166</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">802505.703732738</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">167</cn></apply></piece><otherwise><cn sbml:units="second">806889.110362875</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">168</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">814209.635057396</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">169</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">814244.052754379</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">170</cn></apply></piece><otherwise><cn sbml:units="second">820009.652968694</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">171</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">820733.408785522</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">172</cn></apply></piece><otherwise><cn sbml:units="second">826276.823553844</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">173</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">829223.263862192</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">174</cn></apply></piece><otherwise><cn sbml:units="second">834132.192492671</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">175</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">837541.115986655</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">176</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">840075.186995634</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">177</cn></apply></piece><otherwise><cn sbml:units="second">848676.227341549</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">178</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">858023.998095154</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">179</cn></apply></piece><otherwise><cn sbml:units="second">864470.716474308</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">180</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">871034.269548598</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">181</cn></apply></piece><otherwise><cn sbml:units="second">871525.453755327</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">182</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">876580.547415093</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">183</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">877570.73031318</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">184</cn></apply></piece><otherwise><cn sbml:units="second">882461.636750105</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">185</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">886264.101096713</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">186</cn></apply></piece><otherwise><cn sbml:units="second">902650.281404447</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">187</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">906436.831239196</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">188</cn></apply></piece><otherwise><cn sbml:units="second">906746.041114951</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">189</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">907523.225544864</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">190</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">915050.157611562</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">191</cn></apply></piece><otherwise><cn sbml:units="second">915827.969530379</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">192</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">916638.416074338</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">193</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">918501.923202691</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">194</cn></apply></piece><otherwise><cn sbml:units="second">921026.908486506</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">195</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">921630.374033216</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">196</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">931602.780930595</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">197</cn></apply></piece><otherwise><cn sbml:units="second">933810.889644941</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">198</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">937571.454229206</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">199</cn></apply></piece><otherwise><cn sbml:units="second">945193.290600376</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">200</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">950153.652461656</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">201</cn></apply></piece><otherwise><cn sbml:units="second">954683.459866202</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">202</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">959113.218566356</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">203</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">959183.584588593</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">204</cn></apply></piece><otherwise><cn sbml:units="second">961509.072805819</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">205</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">963544.718406708</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">206</cn></apply></piece><otherwise><cn sbml:units="second">969002.695431022</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">207</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">975005.07698393</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">208</cn></apply></piece><otherwise><cn sbml:units="second">984841.68036388</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">209</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">986433.028103181</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">210</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">992773.640299391</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">211</cn></apply></piece><otherwise><cn sbml:units="second">995275.814664993</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">212</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">995560.032508722</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">213</cn></apply></piece><otherwise><cn sbml:units="second">997949.16493005</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">214</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">997969.377144036</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">215</cn></apply></piece><otherwise><cn sbml:units="second">1000000000000000</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></math>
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
<piece><cn sbml:units="second">52802.874390845</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">1</cn></apply></piece><otherwise><cn sbml:units="second">63263.384072192</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">2</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">110493.009987767</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">3</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">113013.920071196</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">4</cn></apply></piece><otherwise><cn sbml:units="second">168347.673607705</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">5</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">177252.588910061</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">6</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">192677.143441489</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">7</cn></apply></piece><otherwise><cn sbml:units="second">197431.9541521</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">8</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">199979.728302213</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">9</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">212336.218162213</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">10</cn></apply></piece><otherwise><cn sbml:units="second">250788.910050083</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">11</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">270640.637041573</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">12</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">271117.493371503</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">13</cn></apply></piece><otherwise><cn sbml:units="second">278826.257496323</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">14</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">324847.851417515</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">15</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">332131.076461903</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">16</cn></apply></piece><otherwise><cn sbml:units="second">333620.221884648</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">17</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">335414.349247737</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">18</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">351452.549177191</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">19</cn></apply></piece><otherwise><cn sbml:units="second">369323.935482606</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">20</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">369554.274805249</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">21</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">376015.583214992</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">22</cn></apply></piece><otherwise><cn sbml:units="second">378534.824266588</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">23</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">387857.614056203</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">24</cn></apply></piece><otherwise><cn sbml:units="second">400048.833452909</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">25</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">421947.227081478</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">26</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">424656.679711737</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">27</cn></apply></piece><otherwise><cn sbml:units="second">446806.153902972</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">28</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">450241.95630022</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">29</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">458265.461311759</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">30</cn></apply></piece><otherwise><cn sbml:units="second">480596.996123608</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">31</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">488589.812934967</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">32</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">512437.040069717</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">33</cn></apply></piece><otherwise><cn sbml:units="second">514420.722847378</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">34</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">530642.421085059</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">35</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">543037.517509489</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">36</cn></apply></piece><otherwise><cn sbml:units="second">543937.941982702</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">37</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">544095.295128617</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">38</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">556354.569882065</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">39</cn></apply></piece><otherwise><cn sbml:units="second">563274.051638095</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">40</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">564912.793820101</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">41</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">569614.132873896</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">42</cn></apply></piece><otherwise><cn sbml:units="second">575434.615957486</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">43</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">593928.231358358</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">44</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">600624.337676606</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">45</cn></apply></piece><otherwise><cn sbml:units="second">603963.614191189</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">46</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">607978.053809886</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">47</cn></apply></piece><otherwise><cn sbml:units="second">620076.310492438</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">48</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">633196.334945089</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">49</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">651529.606670529</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">50</cn></apply></piece><otherwise><cn sbml:units="second">687962.324343782</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">51</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">694679.429100086</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">52</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">698032.297707328</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">53</cn></apply></piece><otherwise><cn sbml:units="second">701599.497180905</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">54</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">705192.713888007</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">55</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">716140.058889271</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">56</cn></apply></piece><otherwise><cn sbml:units="second">716332.666313035</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">57</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">736565.674946928</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">58</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">748510.273980588</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">59</cn></apply></piece><otherwise><cn sbml:units="second">756879.084657999</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">60</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">759317.386046676</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">61</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">765925.797828575</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">62</cn></apply></piece><otherwise><cn sbml:units="second">785938.823247094</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">63</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">795385.446805996</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">64</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">807057.504893518</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">65</cn></apply></piece><otherwise><cn sbml:units="second">807414.808300642</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">66</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">815435.472918037</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">67</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">818967.724121833</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">68</cn></apply></piece><otherwise><cn sbml:units="second">824617.345861762</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">69</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">831920.861085196</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">70</cn></apply></piece><otherwise><cn sbml:units="second">832176.744634358</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">71</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">836492.629844567</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">72</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">839838.054654146</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">73</cn></apply></piece><otherwise><cn sbml:units="second">851705.58253194</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">74</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">858807.625954908</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">75</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">879317.809959849</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">76</cn></apply></piece><otherwise><cn sbml:units="second">883556.852690702</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">77</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">885614.934766452</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">78</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">886883.954584165</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">79</cn></apply></piece><otherwise><cn sbml:units="second">890260.473375714</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">80</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">891920.35372512</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">81</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">899953.367896426</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">82</cn></apply></piece><otherwise><cn sbml:units="second">917663.490662442</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">83</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">918929.681666701</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">84</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">923564.773647583</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">85</cn></apply></piece><otherwise><cn sbml:units="second">925154.338601872</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">86</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">954977.01265171</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">87</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">962963.377975965</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">88</cn></apply></piece><otherwise><cn sbml:units="second">978797.201626349</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">89</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">981055.970580338</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">90</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">991898.59078452</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">91</cn></apply></piece><otherwise><cn sbml:units="second">1000000000000000</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></math>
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
      <event id="inject_collectors" name="Inject garbage collectors" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><apply><times/><apply><plus/><ci> injections </ci><cn sbml:units="dimensionless">1</cn></apply><ci> collector_period </ci></apply></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="Collector_B">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> Collector_B </ci><ci> dose_B </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="Collector_H1">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> Collector_H1 </ci><ci> dose_H </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="Collector_H2">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> Collector_H2 </ci><ci> dose_H </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="Collector_H3">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci> Collector_H3 </ci><ci> dose_H </ci></apply></math>
          </eventAssignment>
          <eventAssignment variable="injections">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><ci> injections </ci><cn sbml:units="dimensionless">1</cn></apply></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
    </listOfEvents>
  </model>
</sbml>
