<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" level="3" version="1">
  <model metaid="meta_dcn" id="dcn" substanceUnits="item" timeUnits="second" volumeUnits="litre" areaUnits="square_metre" lengthUnits="metre" extentUnits="item" name="d-CN on task TC2 (N = 3, m = 3)">
    <notes><body xmlns="http://www.w3.org/1999/xhtml">
        <h1>d-CN on task TC2 (N = 3, m = 3)</h1>
        <p>A neuron made of DNA. Join and Fork gates turn inputs A into the state B (signal integration), faster where their weight H is high (signal modulation). B opens a polymer that releases the learning signal L, and L turns the inputs still present into weight (weight accumulation).</p>
        <p>The design is from J. Fil, N. Dalchau and D. Chu, Programming molecular systems to emulate a learning spiking neuron, ACS Synthetic Biology (2022), doi:10.1021/acssynbio.1c00625.</p>
        <h2>Settings</h2>
        <ul>
          <li>Model: d-CN, decay collectors, semantics infinite</li>
          <li>Channels, N: 3</li>
          <li>Non-linearity, m: 3</li>
          <li>Input: drawn with seed 1</li>
          <li>Task from 0 s: TC2: boli at 0.0125 Hz; channels 1, 2 fire in that order, 0.3 s apart (jitter 0 s, pairing probability 1)</li>
          <li>Duration: 8000 s</li>
          <li>Parameters: preset low-copy</li>
          <li>Made by: sbmlneuron 0.1.0</li>
        </ul>
        <h2>How to run it</h2>
        <p>Run a time course from 0 to 8000 s, and plot the weights H1, H2, H3. What the neuron has learned is their mean over the last 20% of the run. All input is in the events.</p>
        <p>Roles: the inputs are A1, A2, A3; the state is B; the learning signal is L.</p>
        <p>Amounts are molecules. Use a deterministic solver, or Gillespie's direct method with a fixed output grid.</p>
        <p>Use a tool that runs events, such as COPASI, roadrunner, tellurium, AMICI or bngsim. Myokit and bioscrape ignore them, and give wrong weights without an error. sbmlneuron's --encoding reactions writes a task without events.</p>
        <p>Keep the reaction tick -&gt; tick. It changes nothing, but Gillespie solvers notice an event only when a reaction fires, so without it an idle neuron gets no input.</p>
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
        <p style="font-size:xx-small;color:grey">A copy of the roles, for tools that drop annotations. Keep it. sbmlneuron record: PDNJ2V65N7NUMDH7K4EL7NADLRGZFF5OZONZHICIRMTBRFTCPHEAVYZM2HLNLJZ3 5XXJJTAI6K7Y7ZGJW2NLKHPKC6F3YD7SY6HSH2OHZHFPSVWFYU67VIE5TWOEEOMF ZGAZXZCZSHSRGWTLLWGYMV7KZIZG6VMLYK7DVP3GH32G3K74S2L6MYFR67HEFK3K AS3YFC7LPEDO7HNWUBWA234537AFURIMCB5W6QO3V2HQDZSEIQD3CQIISF3OCDC6 A263NSXQA2XL3CUE5GTSTLCURDUODIKBR56FYE4NPLOUJOAEDWQCC4T7SNIPOJS5 ZREKB26QAZINAONTNVEUM3CUASHQMVLAGSSJUSDPWVO4GIHAYNKDA7YQVDU4RABX IRWQY5A6APNJRMAPGBPA4X2VKV63WV6PJ2VHIFEOXX2D5A5X3JGOCOUDBNS2URXV ULUSFA7TU2P4F366SHEW3S2YLJT3AISBD3BJM3DPBGDQGFGRJDLBYMDXPLB57ZH6 FHGM637AMZVQS5GUCWOGSZ64PIFS7S54FTEY7NOTU4C4KNZPROPVKFOC2YXLLS4K FLHV7FZHRS3MMTTZWINQHYN5TPOO4HAOTXVNBPYIMS6AWKFIGU46ITY5PLZNRRON AUME3XRBEC2V5LOQJ7UREBLG4WGHCD4DTPJYCU3YSNH7GPEHX75DYX46LRY3FDEC BWVR5SKD2ZCTRELTFEMHTFU7RRXVYQSFUKYYVTQD44MFSFRQLUR7HJUUFG5GUAH5 H3ECSPSBIJZAMG6E5YFVIZGZJL5RAXZZL5JZFED3G6QEY4E4OL3KBCYSZFZTM7BG B3VQY3TVNROE7KIQFHJTU3KILHPWLE2PDR3XLDZKEY3X57CCKHWJOCEVWIGJMKD6 GGT7AQESBCIEPWTKNAHU2YFJRUZXLABC7PWVOEF3IP2OJDRAH2I7ORHOLEZIEXYK 3CWIPB4XHRRHJ5EYYE5QUE73SRWLUZ5B6TIOQLWVAA5BF6VOGPN7IJBILIN6YIVF LHLWCLLGSAK5OTWURBB4EKP3W7QSA62UCXEX2GGMK52AWGLKAZ7SBZKDPLU3KI3Q XTUVTARILF545BWBK3SGJKX3FIZOZ5FIFNTSW6S2IMVDBUFUZYDLYCGJWHZPYIR7 E5FK2V4V5O3FFK3IMHDHKTDZVUWG6P2SGJLUVKWTEF7FFNVQUUJ3VYWYJS2F22NL ENHJ4ZBHOKGHRY4RPFHY6UEYJEVAAEWMPHAUFZVF7THAJUUQLSZH2KO3S6ZH3GNW UW3LDMRTKEXVLBWZB7GEUWEIUONMXRQZVJ2JU2WGK2CC3NNNC5IT6KB6PG7LGYUR OSGPR4QZH6J3OTCPMJYSSCBMMIOUMEUR64H4F6II45POAGGSGHNRXQ7GSOR727JK AV3ZH7YWMYLMEJL6OHZ24GGTRNADKN7SBLDY2VSYYG3QI4DL3AE5RUJ7ERQNAWUO 5FRRBFDD7IMAJMZRPUGIFWMY727IAQ4THMUL2KWG6TZ7WV67XGPXIXQVMP5EP3QP HLFTC7ME7ZZEYH5BP43KND6QH4N5HX5Y76KT5P6XPI5S7RXUGME3P47PJIIL3A4E DX6WGEQGXXSZQPQKIM42ND6CGAN5GR3BTCG6TL2ISC5NUUBXLFEMPJQSWWRH5DK4 KDKZF6Q424WCS242Y4U2TYJLR577O2BLF2WTITYU4WEQYPCGUUC64HU7OWGCELEX NK6KIDR64GAUKOBKQ6O3HAJLPGIVMKWDEW3O62HFOVNKS657TP3N5UHQSJVDV6KB TJBZTZZUTJGGQMHQNKG3LKBJT64ND5GUQK4CGDCTD5FJ6UXVXWXKI32IWV3KNF4O SWECTJE6YQVVDBINF52A3DZ3NT46G7SW754C5UNEC3SOHXVOTUTXIOV5OPDJOXYZ MKOKOUMZXILYHPJD6DS2P77TLGT3ITY6F6PPX4EJF7RT7HIMJ6DTMQ2ALSO25EGC W2R5CYTP3YBG2PPWMVNAYKHXYWM4IDNWJHF74WQAI3D2HDTG55JNLU7Y4J3RZTNL 2Q53P66E6FFFXLAXEJFFMWTMS72C6SOYU57QCF6DHMOQ end</p>
      </body></notes>
    <annotation><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqmodel="http://biomodels.net/model-qualifiers/"><rdf:Description rdf:about="#meta_dcn"><bqmodel:isDescribedBy><rdf:Bag><rdf:li rdf:resource="https://identifiers.org/doi/10.1021/acssynbio.1c00625"/></rdf:Bag></bqmodel:isDescribedBy></rdf:Description></rdf:RDF><sbmlneuron:experiment xmlns:sbmlneuron="urn:sbmlneuron:experiment">{"format_version": 2, "version": "0.1.0", "model": "dcn", "name": "d-CN", "summary": "A neuron made of DNA. Join and Fork gates turn inputs A into the state B (signal integration), faster where their weight H is high (signal modulation). B opens a polymer that releases the learning signal L, and L turns the inputs still present into weight (weight accumulation).", "citation": "J. Fil, N. Dalchau and D. Chu, Programming molecular systems to emulate a learning spiking neuron, ACS Synthetic Biology (2022), doi:10.1021/acssynbio.1c00625", "departures": ["Where the paper's prose and its Visual DSD listing differ, this follows the listing: 80,000 \u00b5M of integration fuel, not 50,000, and 0.05 \u00b5M of H collector in a dose, not 0.1, which erases the weights.", "B keeps the listing's first-order leak also when collectors are injected. Without it B piles up."], "caveats": ["The listing's tube cannot be made: with three channels it holds 1.97 M of strands and gates, about 41 kg of DNA in a litre. Its fuel levels stand for a supply that is kept topped up.", "No gate leaks: nothing reacts without a toehold. Real gates do, at a rate that grows with the product of their concentration and their fuel's."], "preset": "low-copy", "m": 3, "variant": {"decay": "collectors", "semantics": "infinite"}, "settings": {}, "roles": {"inputs": ["A1", "A2", "A3"], "weights": ["H1", "H2", "H3"], "state": "B", "signal": "L", "level": 1.0, "plasticity": ["bind_tiwa", "Collector_H1", "Collector_H2", "Collector_H3", "dose_H"], "needs": ["bind_te", "bind_tiwa"], "threshold": null, "reserves": [["signal integration", "Join_SI1", "Join_SI1_spent", "fuel_SI"], ["signal integration", "Fork_SI1", "Fork_SI1_spent", "fuel_SI"], ["signal integration", "Join_SI2", "Join_SI2_spent", "fuel_SI"], ["signal integration", "Fork_SI2", "Fork_SI2_spent", "fuel_SI"], ["signal integration", "Join_SI3", "Join_SI3_spent", "fuel_SI"], ["signal integration", "Fork_SI3", "Fork_SI3_spent", "fuel_SI"], ["signal modulation", "Join_SM1", "Join_SM1_spent", "fuel_SM"], ["signal modulation", "Fork_SM1", "Fork_SM1_spent", "fuel_SM"], ["signal modulation", "Join_SM2", "Join_SM2_spent", "fuel_SM"], ["signal modulation", "Fork_SM2", "Fork_SM2_spent", "fuel_SM"], ["signal modulation", "Join_SM3", "Join_SM3_spent", "fuel_SM"], ["signal modulation", "Fork_SM3", "Fork_SM3_spent", "fuel_SM"], ["weight accumulation", "Join_WA1", "Join_WA1_spent", "fuel_WA"], ["weight accumulation", "Fork_WA1", "Fork_WA1_spent", "fuel_WA"], ["weight accumulation", "Join_WA2", "Join_WA2_spent", "fuel_WA"], ["weight accumulation", "Fork_WA2", "Fork_WA2_spent", "fuel_WA"], ["weight accumulation", "Join_WA3", "Join_WA3_spent", "fuel_WA"], ["weight accumulation", "Fork_WA3", "Fork_WA3_spent", "fuel_WA"]], "shows_order": false, "labels": [], "timing": {"frequency": 0.0125, "delay": 0.3, "jitter": 0.0, "beat": 80.0, "response": 10.0, "close_up": 60.0, "duration": 8000.0, "points": 2001, "averaged": 0.2}}, "unit": "molecules", "advice": "", "bolus": "bolus", "input": "task", "phases": [{"name": "TC2", "start": 0.0, "frequencies": [0.0125, 0.0125, 0.0125], "correlated": [1, 2], "delay": 0.3, "jitter": 0.0, "pairing": 1.0, "beat": 80.0}], "expected": null, "encoding": "compact", "input_end": 8000.0, "input_seed": 1, "at_start": {}, "duration": 8000.0, "seed": 1, "title": "", "author": "", "history": [], "trained_on": [], "members": []}</sbmlneuron:experiment></annotation>
    <listOfUnitDefinitions>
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
      <unitDefinition id="per_second">
        <listOfUnits>
          <unit kind="second" exponent="-1" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="item_per_micromolar">
        <listOfUnits>
          <unit kind="item" exponent="1" scale="0" multiplier="1"/>
          <unit kind="mole" exponent="-1" scale="-6" multiplier="1"/>
          <unit kind="litre" exponent="1" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
    </listOfUnitDefinitions>
    <listOfCompartments>
      <compartment sboTerm="SBO:0000290" id="tube" name="tube" spatialDimensions="3" size="1" units="litre" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">The test tube</p></notes>
      </compartment>
    </listOfCompartments>
    <listOfSpecies>
      <species sboTerm="SBO:0000251" id="H1" name="H1" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Weight of channel 1. Visual DSD: &lt;th^ h1&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="H2" name="H2" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Weight of channel 2. Visual DSD: &lt;th^ h2&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="H3" name="H3" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Weight of channel 3. Visual DSD: &lt;th^ h3&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="B" name="B" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Internal state. Visual DSD: &lt;tb^ b&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="A1" name="A1" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 1, which receives its boli. Visual DSD: &lt;ta^ a1&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="A2" name="A2" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 2, which receives its boli. Visual DSD: &lt;ta^ a2&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="A3" name="A3" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 3, which receives its boli. Visual DSD: &lt;ta^ a3&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="L" name="L" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Learning signal. Visual DSD: &lt;b te3^ b&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="E0" name="E0" compartment="tube" initialAmount="20" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Activation strand 0. Visual DSD: &lt;te0^ b&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="E1" name="E1" compartment="tube" initialAmount="20" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Activation strand 1. Visual DSD: &lt;te1^ b&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="E2" name="E2" compartment="tube" initialAmount="20" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Activation strand 2. Visual DSD: &lt;te2^ b&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="nE0" name="nE0" compartment="tube" initialAmount="20" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Back strand of E0. Visual DSD: &lt;b te0^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="nE1" name="nE1" compartment="tube" initialAmount="20" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Back strand of E1. Visual DSD: &lt;b te1^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="nE2" name="nE2" compartment="tube" initialAmount="20" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Back strand of E2. Visual DSD: &lt;b te2^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="nB" name="nB" compartment="tube" initialAmount="20" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Back strand of B. Visual DSD: &lt;b tb^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Polymer" name="Polymer" compartment="tube" initialAmount="50" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Activation polymer. Visual DSD: {tb^*}[b te0^]:[b tb^]:[b te1^]:[b tb^]:[b te2^]:[b te3^]&lt;b&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fsi1" name="Fsi1" compartment="tube" initialAmount="5000" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fuel for signal integration of channel 1. Visual DSD: &lt;tfsi^ fsi1&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SI1" name="Join_SI1" compartment="tube" initialAmount="5000" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join gate for signal integration. Visual DSD: {tfsi^*}[fsi1 ta^]:[a1 tisi^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SI1" name="Fork_SI1" compartment="tube" initialAmount="5000" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork gate for signal integration. Visual DSD: [i]:[tb^ b]:[ta^ a1]{tisi^*}</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="b_ta" name="b_ta" compartment="tube" initialAmount="15000" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork helper. Visual DSD: &lt;b ta^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="i_tb" name="i_tb" compartment="tube" initialAmount="33000" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork seal. Visual DSD: &lt;i tb^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="tisi_i" name="tisi_i" compartment="tube" initialAmount="15000" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join seal. Visual DSD: &lt;tisi^ i&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SM1" name="Join_SM1" compartment="tube" initialAmount="6000" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join gate for signal modulation. Visual DSD: {ta^*}[a1 th^]:[h1 tism^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SM1" name="Fork_SM1" compartment="tube" initialAmount="6000" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork gate for signal modulation. Visual DSD: [i]:[tb^ b]:[th^ h1]{tism^*}</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="b_th" name="b_th" compartment="tube" initialAmount="18000" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork helper. Visual DSD: &lt;b th^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="tism_i" name="tism_i" compartment="tube" initialAmount="18000" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join seal. Visual DSD: &lt;tism^ i&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_WA1" name="Join_WA1" compartment="tube" initialAmount="2000" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join gate for weight accumulation. Visual DSD: {ta^*}[a1 te3^]:[b tiwa1^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA1" name="Fork_WA1" compartment="tube" initialAmount="2000" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork gate for weight accumulation. Visual DSD: [i]:[th^ h1]:&lt;b&gt;[te3^ b]{tiwa1^*}</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="h1_te3" name="h1_te3" compartment="tube" initialAmount="2000" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork helper. Visual DSD: &lt;h1 te3^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="i_th" name="i_th" compartment="tube" initialAmount="6000" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork seal. Visual DSD: &lt;i th^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="tiwa1_i" name="tiwa1_i" compartment="tube" initialAmount="2000" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join seal. Visual DSD: &lt;tiwa1^ i&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fsi2" name="Fsi2" compartment="tube" initialAmount="5000" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fuel for signal integration of channel 2. Visual DSD: &lt;tfsi^ fsi2&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SI2" name="Join_SI2" compartment="tube" initialAmount="5000" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join gate for signal integration. Visual DSD: {tfsi^*}[fsi2 ta^]:[a2 tisi^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SI2" name="Fork_SI2" compartment="tube" initialAmount="5000" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork gate for signal integration. Visual DSD: [i]:[tb^ b]:[ta^ a2]{tisi^*}</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SM2" name="Join_SM2" compartment="tube" initialAmount="6000" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join gate for signal modulation. Visual DSD: {ta^*}[a2 th^]:[h2 tism^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SM2" name="Fork_SM2" compartment="tube" initialAmount="6000" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork gate for signal modulation. Visual DSD: [i]:[tb^ b]:[th^ h2]{tism^*}</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_WA2" name="Join_WA2" compartment="tube" initialAmount="2000" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join gate for weight accumulation. Visual DSD: {ta^*}[a2 te3^]:[b tiwa2^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA2" name="Fork_WA2" compartment="tube" initialAmount="2000" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork gate for weight accumulation. Visual DSD: [i]:[th^ h2]:&lt;b&gt;[te3^ b]{tiwa2^*}</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="h2_te3" name="h2_te3" compartment="tube" initialAmount="2000" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork helper. Visual DSD: &lt;h2 te3^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="tiwa2_i" name="tiwa2_i" compartment="tube" initialAmount="2000" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join seal. Visual DSD: &lt;tiwa2^ i&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fsi3" name="Fsi3" compartment="tube" initialAmount="5000" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fuel for signal integration of channel 3. Visual DSD: &lt;tfsi^ fsi3&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SI3" name="Join_SI3" compartment="tube" initialAmount="5000" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join gate for signal integration. Visual DSD: {tfsi^*}[fsi3 ta^]:[a3 tisi^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SI3" name="Fork_SI3" compartment="tube" initialAmount="5000" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork gate for signal integration. Visual DSD: [i]:[tb^ b]:[ta^ a3]{tisi^*}</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SM3" name="Join_SM3" compartment="tube" initialAmount="6000" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join gate for signal modulation. Visual DSD: {ta^*}[a3 th^]:[h3 tism^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SM3" name="Fork_SM3" compartment="tube" initialAmount="6000" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork gate for signal modulation. Visual DSD: [i]:[tb^ b]:[th^ h3]{tism^*}</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_WA3" name="Join_WA3" compartment="tube" initialAmount="2000" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join gate for weight accumulation. Visual DSD: {ta^*}[a3 te3^]:[b tiwa3^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA3" name="Fork_WA3" compartment="tube" initialAmount="2000" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork gate for weight accumulation. Visual DSD: [i]:[th^ h3]:&lt;b&gt;[te3^ b]{tiwa3^*}</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="h3_te3" name="h3_te3" compartment="tube" initialAmount="2000" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork helper. Visual DSD: &lt;h3 te3^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="tiwa3_i" name="tiwa3_i" compartment="tube" initialAmount="2000" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join seal. Visual DSD: &lt;tiwa3^ i&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Collector_B" name="Collector_B" compartment="tube" initialAmount="2" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Garbage collector for B. Visual DSD: {tb^*}[b]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Collector_H1" name="Collector_H1" compartment="tube" initialAmount="1" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Garbage collector for H1. Visual DSD: {th^*}[h1]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Collector_H2" name="Collector_H2" compartment="tube" initialAmount="1" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Garbage collector for H2. Visual DSD: {th^*}[h2]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Collector_H3" name="Collector_H3" compartment="tube" initialAmount="1" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Garbage collector for H3. Visual DSD: {th^*}[h3]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Polymer_1" name="Polymer_1" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Polymer after 1 of its strand exchanges. Visual DSD: [tb^ b]:{te0^*}[b tb^]:[b te1^]:[b tb^]:[b te2^]:[b te3^]&lt;b&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SI1_1" name="Join_SI1_1" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SI1 after 1 of its strand exchanges. Visual DSD: [tfsi^ fsi1]:{ta^*}[a1 tisi^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="fsi1_ta" name="fsi1_ta" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;fsi1 ta^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SM1_1" name="Join_SM1_1" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SM1 after 1 of its strand exchanges. Visual DSD: [ta^ a1]:{th^*}[h1 tism^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="a1_th" name="a1_th" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;a1 th^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_WA1_1" name="Join_WA1_1" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_WA1 after 1 of its strand exchanges. Visual DSD: [ta^ a1]:{te3^*}[b tiwa1^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="a1_te3" name="a1_te3" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;a1 te3^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SI2_1" name="Join_SI2_1" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SI2 after 1 of its strand exchanges. Visual DSD: [tfsi^ fsi2]:{ta^*}[a2 tisi^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="fsi2_ta" name="fsi2_ta" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;fsi2 ta^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SM2_1" name="Join_SM2_1" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SM2 after 1 of its strand exchanges. Visual DSD: [ta^ a2]:{th^*}[h2 tism^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="a2_th" name="a2_th" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;a2 th^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_WA2_1" name="Join_WA2_1" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_WA2 after 1 of its strand exchanges. Visual DSD: [ta^ a2]:{te3^*}[b tiwa2^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="a2_te3" name="a2_te3" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;a2 te3^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SI3_1" name="Join_SI3_1" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SI3 after 1 of its strand exchanges. Visual DSD: [tfsi^ fsi3]:{ta^*}[a3 tisi^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="fsi3_ta" name="fsi3_ta" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;fsi3 ta^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SM3_1" name="Join_SM3_1" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SM3 after 1 of its strand exchanges. Visual DSD: [ta^ a3]:{th^*}[h3 tism^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="a3_th" name="a3_th" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;a3 th^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_WA3_1" name="Join_WA3_1" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_WA3 after 1 of its strand exchanges. Visual DSD: [ta^ a3]:{te3^*}[b tiwa3^]:[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="a3_te3" name="a3_te3" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;a3 te3^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Collector_B_spent" name="Collector_B_spent" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Collector_B, sealed and spent. Visual DSD: [tb^ b]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="waste_b" name="waste_b" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Waste. Visual DSD: &lt;b&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Collector_H1_spent" name="Collector_H1_spent" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Collector_H1, sealed and spent. Visual DSD: [th^ h1]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="waste_h1" name="waste_h1" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Waste. Visual DSD: &lt;h1&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Collector_H2_spent" name="Collector_H2_spent" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Collector_H2, sealed and spent. Visual DSD: [th^ h2]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="waste_h2" name="waste_h2" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Waste. Visual DSD: &lt;h2&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Collector_H3_spent" name="Collector_H3_spent" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Collector_H3, sealed and spent. Visual DSD: [th^ h3]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="waste_h3" name="waste_h3" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Waste. Visual DSD: &lt;h3&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Polymer_2" name="Polymer_2" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Polymer after 2 of its strand exchanges. Visual DSD: [tb^ b]:[te0^ b]:{tb^*}[b te1^]:[b tb^]:[b te2^]:[b te3^]&lt;b&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SI1_2" name="Join_SI1_2" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SI1 after 2 of its strand exchanges. Visual DSD: [tfsi^ fsi1]:[ta^ a1]:{tisi^*}[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="a1_tisi" name="a1_tisi" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;a1 tisi^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SM1_2" name="Join_SM1_2" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SM1 after 2 of its strand exchanges. Visual DSD: [ta^ a1]:[th^ h1]:{tism^*}[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="h1_tism" name="h1_tism" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;h1 tism^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_WA1_2" name="Join_WA1_2" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_WA1 after 2 of its strand exchanges. Visual DSD: [ta^ a1]:&lt;b&gt;[te3^ b]:{tiwa1^*}[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="b_tiwa1" name="b_tiwa1" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;b tiwa1^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SI2_2" name="Join_SI2_2" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SI2 after 2 of its strand exchanges. Visual DSD: [tfsi^ fsi2]:[ta^ a2]:{tisi^*}[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="a2_tisi" name="a2_tisi" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;a2 tisi^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SM2_2" name="Join_SM2_2" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SM2 after 2 of its strand exchanges. Visual DSD: [ta^ a2]:[th^ h2]:{tism^*}[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="h2_tism" name="h2_tism" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;h2 tism^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_WA2_2" name="Join_WA2_2" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_WA2 after 2 of its strand exchanges. Visual DSD: [ta^ a2]:&lt;b&gt;[te3^ b]:{tiwa2^*}[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="b_tiwa2" name="b_tiwa2" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;b tiwa2^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SI3_2" name="Join_SI3_2" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SI3 after 2 of its strand exchanges. Visual DSD: [tfsi^ fsi3]:[ta^ a3]:{tisi^*}[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="a3_tisi" name="a3_tisi" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;a3 tisi^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SM3_2" name="Join_SM3_2" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SM3 after 2 of its strand exchanges. Visual DSD: [ta^ a3]:[th^ h3]:{tism^*}[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="h3_tism" name="h3_tism" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;h3 tism^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_WA3_2" name="Join_WA3_2" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_WA3 after 2 of its strand exchanges. Visual DSD: [ta^ a3]:&lt;b&gt;[te3^ b]:{tiwa3^*}[i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="b_tiwa3" name="b_tiwa3" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Displaced strand. Visual DSD: &lt;b tiwa3^&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Polymer_3" name="Polymer_3" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Polymer after 3 of its strand exchanges. Visual DSD: [tb^ b]:[te0^ b]:[tb^ b]:{te1^*}[b tb^]:[b te2^]:[b te3^]&lt;b&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SI1_spent" name="Join_SI1_spent" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SI1, sealed and spent. Visual DSD: [tfsi^ fsi1]:[ta^ a1]:[tisi^ i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="waste_i" name="waste_i" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Waste. Visual DSD: &lt;i&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SI1_1" name="Fork_SI1_1" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SI1 after 1 of its strand exchanges. Visual DSD: [i]:[tb^ b]:{ta^*}[a1 tisi^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SM1_spent" name="Join_SM1_spent" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SM1, sealed and spent. Visual DSD: [ta^ a1]:[th^ h1]:[tism^ i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SM1_1" name="Fork_SM1_1" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SM1 after 1 of its strand exchanges. Visual DSD: [i]:[tb^ b]:{th^*}[h1 tism^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_WA1_spent" name="Join_WA1_spent" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_WA1, sealed and spent. Visual DSD: [ta^ a1]:&lt;b&gt;[te3^ b]:[tiwa1^ i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA1_1" name="Fork_WA1_1" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_WA1 after 1 of its strand exchanges. Visual DSD: [i]:[th^ h1]:{te3^*}[b tiwa1^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SI2_spent" name="Join_SI2_spent" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SI2, sealed and spent. Visual DSD: [tfsi^ fsi2]:[ta^ a2]:[tisi^ i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SI2_1" name="Fork_SI2_1" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SI2 after 1 of its strand exchanges. Visual DSD: [i]:[tb^ b]:{ta^*}[a2 tisi^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SM2_spent" name="Join_SM2_spent" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SM2, sealed and spent. Visual DSD: [ta^ a2]:[th^ h2]:[tism^ i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SM2_1" name="Fork_SM2_1" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SM2 after 1 of its strand exchanges. Visual DSD: [i]:[tb^ b]:{th^*}[h2 tism^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_WA2_spent" name="Join_WA2_spent" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_WA2, sealed and spent. Visual DSD: [ta^ a2]:&lt;b&gt;[te3^ b]:[tiwa2^ i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA2_1" name="Fork_WA2_1" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_WA2 after 1 of its strand exchanges. Visual DSD: [i]:[th^ h2]:{te3^*}[b tiwa2^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SI3_spent" name="Join_SI3_spent" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SI3, sealed and spent. Visual DSD: [tfsi^ fsi3]:[ta^ a3]:[tisi^ i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SI3_1" name="Fork_SI3_1" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SI3 after 1 of its strand exchanges. Visual DSD: [i]:[tb^ b]:{ta^*}[a3 tisi^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_SM3_spent" name="Join_SM3_spent" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_SM3, sealed and spent. Visual DSD: [ta^ a3]:[th^ h3]:[tism^ i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SM3_1" name="Fork_SM3_1" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SM3 after 1 of its strand exchanges. Visual DSD: [i]:[tb^ b]:{th^*}[h3 tism^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Join_WA3_spent" name="Join_WA3_spent" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Join_WA3, sealed and spent. Visual DSD: [ta^ a3]:&lt;b&gt;[te3^ b]:[tiwa3^ i]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA3_1" name="Fork_WA3_1" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_WA3 after 1 of its strand exchanges. Visual DSD: [i]:[th^ h3]:{te3^*}[b tiwa3^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Polymer_4" name="Polymer_4" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Polymer after 4 of its strand exchanges. Visual DSD: [tb^ b]:[te0^ b]:[tb^ b]:[te1^ b]:{tb^*}[b te2^]:[b te3^]&lt;b&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SI1_2" name="Fork_SI1_2" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SI1 after 2 of its strand exchanges. Visual DSD: [i]:{tb^*}[b ta^]:[a1 tisi^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SM1_2" name="Fork_SM1_2" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SM1 after 2 of its strand exchanges. Visual DSD: [i]:{tb^*}[b th^]:[h1 tism^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA1_2" name="Fork_WA1_2" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_WA1 after 2 of its strand exchanges. Visual DSD: [i]:{th^*}[h1 te3^]:[b tiwa1^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SI2_2" name="Fork_SI2_2" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SI2 after 2 of its strand exchanges. Visual DSD: [i]:{tb^*}[b ta^]:[a2 tisi^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SM2_2" name="Fork_SM2_2" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SM2 after 2 of its strand exchanges. Visual DSD: [i]:{tb^*}[b th^]:[h2 tism^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA2_2" name="Fork_WA2_2" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_WA2 after 2 of its strand exchanges. Visual DSD: [i]:{th^*}[h2 te3^]:[b tiwa2^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SI3_2" name="Fork_SI3_2" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SI3 after 2 of its strand exchanges. Visual DSD: [i]:{tb^*}[b ta^]:[a3 tisi^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SM3_2" name="Fork_SM3_2" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SM3 after 2 of its strand exchanges. Visual DSD: [i]:{tb^*}[b th^]:[h3 tism^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA3_2" name="Fork_WA3_2" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_WA3 after 2 of its strand exchanges. Visual DSD: [i]:{th^*}[h3 te3^]:[b tiwa3^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Polymer_5" name="Polymer_5" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Polymer after 5 of its strand exchanges. Visual DSD: [tb^ b]:[te0^ b]:[tb^ b]:[te1^ b]:[tb^ b]:{te2^*}[b te3^]&lt;b&gt;</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SI1_spent" name="Fork_SI1_spent" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SI1, sealed and spent. Visual DSD: [i tb^]:[b ta^]:[a1 tisi^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SM1_spent" name="Fork_SM1_spent" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SM1, sealed and spent. Visual DSD: [i tb^]:[b th^]:[h1 tism^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA1_spent" name="Fork_WA1_spent" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_WA1, sealed and spent. Visual DSD: [i th^]:[h1 te3^]:[b tiwa1^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SI2_spent" name="Fork_SI2_spent" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SI2, sealed and spent. Visual DSD: [i tb^]:[b ta^]:[a2 tisi^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SM2_spent" name="Fork_SM2_spent" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SM2, sealed and spent. Visual DSD: [i tb^]:[b th^]:[h2 tism^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA2_spent" name="Fork_WA2_spent" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_WA2, sealed and spent. Visual DSD: [i th^]:[h2 te3^]:[b tiwa2^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SI3_spent" name="Fork_SI3_spent" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SI3, sealed and spent. Visual DSD: [i tb^]:[b ta^]:[a3 tisi^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_SM3_spent" name="Fork_SM3_spent" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_SM3, sealed and spent. Visual DSD: [i tb^]:[b th^]:[h3 tism^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Fork_WA3_spent" name="Fork_WA3_spent" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Fork_WA3, sealed and spent. Visual DSD: [i th^]:[h3 te3^]:[b tiwa3^]</p></notes>
      </species>
      <species sboTerm="SBO:0000251" id="Polymer_6" name="Polymer_6" compartment="tube" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Polymer after 6 of its strand exchanges. Visual DSD: [tb^ b]:[te0^ b]:[tb^ b]:[te1^ b]:[tb^ b]:[te2^ b]{te3^*}</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="tick" name="tick" compartment="tube" initialAmount="1" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Drives the clock reaction, and takes no part in the neuron</p></notes>
      </species>
    </listOfSpecies>
    <listOfParameters>
      <parameter sboTerm="SBO:0000153" id="bind_ta" name="bind_ta" value="1" units="per_micromolar_per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Toehold binding: inputs</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="bind_th" name="bind_th" value="0.01" units="per_micromolar_per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Toehold binding: weights</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="bind_tb" name="bind_tb" value="1" units="per_micromolar_per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Toehold binding: state B</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="bind_te" name="bind_te" value="5" units="per_micromolar_per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Toehold binding: activation strands (te0, te1, …)</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="bind_tfsi" name="bind_tfsi" value="3e-05" units="per_micromolar_per_second" constant="true">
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
      <parameter sboTerm="SBO:0000002" id="bolus" name="bolus" value="20" units="item" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Size of one bolus (β)</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="k_B0" name="k_B0" value="1" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Leak of the state B</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="collector_period" name="collector_period" value="80" units="second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Time between doses of collectors; 0 gives one dose, at the start</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="dose_B" name="dose_B" value="2" units="item" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Collector for B in each dose</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="dose_H" name="dose_H" value="1" units="item" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Collector for each H in each dose</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="Omega" name="Omega" value="1" units="item_per_micromolar" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">System size (low-copy preset): divides every binding rate</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="k_clock" name="k_clock" value="100" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Clock reaction for other tools' Gillespie solvers (low-copy preset)</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="delivered_1" name="delivered_1" value="0" units="dimensionless" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Boli delivered to channel 1 after t = 0</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="next_1" name="next_1" value="57.75320746" units="second" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Time of the next bolus on channel 1</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="delivered_2" name="delivered_2" value="0" units="dimensionless" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Boli delivered to channel 2 after t = 0</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="next_2" name="next_2" value="58.05320746" units="second" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Time of the next bolus on channel 2</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="delivered_3" name="delivered_3" value="0" units="dimensionless" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Boli delivered to channel 3 after t = 0</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="next_3" name="next_3" value="74.566905806" units="second" constant="false">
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tb </ci><ci> Polymer </ci><ci> B </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tfsi </ci><ci> Join_SI1 </ci><ci> Fsi1 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_ta </ci><ci> Join_SM1 </ci><ci> A1 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_ta </ci><ci> Join_WA1 </ci><ci> A1 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tfsi </ci><ci> Join_SI2 </ci><ci> Fsi2 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_ta </ci><ci> Join_SM2 </ci><ci> A2 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_ta </ci><ci> Join_WA2 </ci><ci> A2 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tfsi </ci><ci> Join_SI3 </ci><ci> Fsi3 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_ta </ci><ci> Join_SM3 </ci><ci> A3 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_ta </ci><ci> Join_WA3 </ci><ci> A3 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tb </ci><ci> Collector_B </ci><ci> B </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_th </ci><ci> Collector_H1 </ci><ci> H1 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_th </ci><ci> Collector_H2 </ci><ci> H2 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_th </ci><ci> Collector_H3 </ci><ci> H3 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_te </ci><ci> Polymer_1 </ci><ci> E0 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_te </ci><ci> Polymer_1 </ci><ci> nE0 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_ta </ci><ci> Join_SI1_1 </ci><ci> A1 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_ta </ci><ci> Join_SI1_1 </ci><ci> fsi1_ta </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_th </ci><ci> Join_SM1_1 </ci><ci> H1 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_th </ci><ci> Join_SM1_1 </ci><ci> a1_th </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_te </ci><ci> Join_WA1_1 </ci><ci> L </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_te </ci><ci> Join_WA1_1 </ci><ci> a1_te3 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_ta </ci><ci> Join_SI2_1 </ci><ci> A2 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_ta </ci><ci> Join_SI2_1 </ci><ci> fsi2_ta </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_th </ci><ci> Join_SM2_1 </ci><ci> H2 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_th </ci><ci> Join_SM2_1 </ci><ci> a2_th </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_te </ci><ci> Join_WA2_1 </ci><ci> L </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_te </ci><ci> Join_WA2_1 </ci><ci> a2_te3 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_ta </ci><ci> Join_SI3_1 </ci><ci> A3 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_ta </ci><ci> Join_SI3_1 </ci><ci> fsi3_ta </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_th </ci><ci> Join_SM3_1 </ci><ci> H3 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_th </ci><ci> Join_SM3_1 </ci><ci> a3_th </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_te </ci><ci> Join_WA3_1 </ci><ci> L </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_te </ci><ci> Join_WA3_1 </ci><ci> a3_te3 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tb </ci><ci> Polymer_2 </ci><ci> B </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tb </ci><ci> Polymer_2 </ci><ci> nB </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tisi </ci><ci> Join_SI1_2 </ci><ci> tisi_i </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tisi </ci><ci> Fork_SI1 </ci><ci> a1_tisi </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tisi </ci><ci> Join_SI1_2 </ci><ci> a1_tisi </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tism </ci><ci> Join_SM1_2 </ci><ci> tism_i </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tism </ci><ci> Fork_SM1 </ci><ci> h1_tism </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tism </ci><ci> Join_SM1_2 </ci><ci> h1_tism </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tiwa </ci><ci> Join_WA1_2 </ci><ci> tiwa1_i </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tiwa </ci><ci> Fork_WA1 </ci><ci> b_tiwa1 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tiwa </ci><ci> Join_WA1_2 </ci><ci> b_tiwa1 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tisi </ci><ci> Join_SI2_2 </ci><ci> tisi_i </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tisi </ci><ci> Fork_SI2 </ci><ci> a2_tisi </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tisi </ci><ci> Join_SI2_2 </ci><ci> a2_tisi </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tism </ci><ci> Join_SM2_2 </ci><ci> tism_i </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tism </ci><ci> Fork_SM2 </ci><ci> h2_tism </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tism </ci><ci> Join_SM2_2 </ci><ci> h2_tism </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tiwa </ci><ci> Join_WA2_2 </ci><ci> tiwa2_i </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tiwa </ci><ci> Fork_WA2 </ci><ci> b_tiwa2 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tiwa </ci><ci> Join_WA2_2 </ci><ci> b_tiwa2 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tisi </ci><ci> Join_SI3_2 </ci><ci> tisi_i </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tisi </ci><ci> Fork_SI3 </ci><ci> a3_tisi </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tisi </ci><ci> Join_SI3_2 </ci><ci> a3_tisi </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tism </ci><ci> Join_SM3_2 </ci><ci> tism_i </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tism </ci><ci> Fork_SM3 </ci><ci> h3_tism </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tism </ci><ci> Join_SM3_2 </ci><ci> h3_tism </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tiwa </ci><ci> Join_WA3_2 </ci><ci> tiwa3_i </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tiwa </ci><ci> Fork_WA3 </ci><ci> b_tiwa3 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tiwa </ci><ci> Join_WA3_2 </ci><ci> b_tiwa3 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_te </ci><ci> Polymer_3 </ci><ci> E1 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_te </ci><ci> Polymer_3 </ci><ci> nE1 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_ta </ci><ci> Fork_SI1_1 </ci><ci> A1 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_ta </ci><ci> Fork_SI1_1 </ci><ci> b_ta </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_th </ci><ci> Fork_SM1_1 </ci><ci> H1 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_th </ci><ci> Fork_SM1_1 </ci><ci> b_th </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_te </ci><ci> Fork_WA1_1 </ci><ci> L </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_te </ci><ci> Fork_WA1_1 </ci><ci> h1_te3 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_ta </ci><ci> Fork_SI2_1 </ci><ci> A2 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_ta </ci><ci> Fork_SI2_1 </ci><ci> b_ta </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_th </ci><ci> Fork_SM2_1 </ci><ci> H2 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_th </ci><ci> Fork_SM2_1 </ci><ci> b_th </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_te </ci><ci> Fork_WA2_1 </ci><ci> L </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_te </ci><ci> Fork_WA2_1 </ci><ci> h2_te3 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_ta </ci><ci> Fork_SI3_1 </ci><ci> A3 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_ta </ci><ci> Fork_SI3_1 </ci><ci> b_ta </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_th </ci><ci> Fork_SM3_1 </ci><ci> H3 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_th </ci><ci> Fork_SM3_1 </ci><ci> b_th </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_te </ci><ci> Fork_WA3_1 </ci><ci> L </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_te </ci><ci> Fork_WA3_1 </ci><ci> h3_te3 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tb </ci><ci> Polymer_4 </ci><ci> B </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tb </ci><ci> Polymer_4 </ci><ci> nB </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tb </ci><ci> Fork_SI1_2 </ci><ci> B </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tb </ci><ci> Fork_SI1_2 </ci><ci> i_tb </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tb </ci><ci> Fork_SM1_2 </ci><ci> B </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tb </ci><ci> Fork_SM1_2 </ci><ci> i_tb </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_th </ci><ci> Fork_WA1_2 </ci><ci> H1 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_th </ci><ci> Fork_WA1_2 </ci><ci> i_th </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tb </ci><ci> Fork_SI2_2 </ci><ci> B </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tb </ci><ci> Fork_SI2_2 </ci><ci> i_tb </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tb </ci><ci> Fork_SM2_2 </ci><ci> B </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tb </ci><ci> Fork_SM2_2 </ci><ci> i_tb </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_th </ci><ci> Fork_WA2_2 </ci><ci> H2 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_th </ci><ci> Fork_WA2_2 </ci><ci> i_th </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tb </ci><ci> Fork_SI3_2 </ci><ci> B </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tb </ci><ci> Fork_SI3_2 </ci><ci> i_tb </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tb </ci><ci> Fork_SM3_2 </ci><ci> B </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_tb </ci><ci> Fork_SM3_2 </ci><ci> i_tb </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_th </ci><ci> Fork_WA3_2 </ci><ci> H3 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_th </ci><ci> Fork_WA3_2 </ci><ci> i_th </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_te </ci><ci> Polymer_5 </ci><ci> E2 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_te </ci><ci> Polymer_5 </ci><ci> nE2 </ci></apply><ci> Omega </ci></apply></math>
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
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> bind_te </ci><ci> Polymer_6 </ci><ci> L </ci></apply><ci> Omega </ci></apply></math>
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
<piece><cn sbml:units="second">88.310552892</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">1</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">99.059409705</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">2</cn></apply></piece><otherwise><cn sbml:units="second">117.013830766</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">3</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">191.384818871</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">4</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">442.215704637</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">5</cn></apply></piece><otherwise><cn sbml:units="second">458.132258379</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">6</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">489.872057109</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">7</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">738.190864824</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">8</cn></apply></piece><otherwise><cn sbml:units="second">822.511101653</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">9</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">822.737197952</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">10</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">858.259568704</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">11</cn></apply></piece><otherwise><cn sbml:units="second">947.478784463</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">12</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">956.271716996</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">13</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">1047.740307734</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">14</cn></apply></piece><otherwise><cn sbml:units="second">1098.865309277</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">15</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">1120.620911633</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">16</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">1141.043838215</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">17</cn></apply></piece><otherwise><cn sbml:units="second">1155.107554707</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">18</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">1327.612790362</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">19</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">1341.974260674</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">20</cn></apply></piece><otherwise><cn sbml:units="second">1432.630490679</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">21</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">1465.072021901</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">22</cn></apply></piece><otherwise><cn sbml:units="second">1781.25921525</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">23</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">1820.752212099</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">24</cn></apply></piece><otherwise><cn sbml:units="second">1971.513241117</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">25</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">2034.76504433</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">26</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">2044.91903025</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">27</cn></apply></piece><otherwise><cn sbml:units="second">2200.282157036</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">28</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">2298.026342602</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">29</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">2372.159857268</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">30</cn></apply></piece><otherwise><cn sbml:units="second">2461.799874735</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">31</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">2514.444087076</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">32</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">2574.095273337</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">33</cn></apply></piece><otherwise><cn sbml:units="second">2618.275543802</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">34</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">2638.002356313</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">35</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">2650.950045372</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">36</cn></apply></piece><otherwise><cn sbml:units="second">2867.488603084</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">37</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">2878.712085159</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">38</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">3018.946706004</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">39</cn></apply></piece><otherwise><cn sbml:units="second">3105.724762028</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">40</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">3387.20379506</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">41</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">3423.487169007</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">42</cn></apply></piece><otherwise><cn sbml:units="second">3494.9570432</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">43</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">3541.832077768</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">44</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">3548.606368689</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">45</cn></apply></piece><otherwise><cn sbml:units="second">3729.992427479</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">46</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">3739.765617799</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">47</cn></apply></piece><otherwise><cn sbml:units="second">3842.344980574</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">48</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">3876.462968572</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">49</cn></apply></piece><otherwise><cn sbml:units="second">4126.97781025</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">50</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">4288.843649282</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">51</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">4326.269712057</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">52</cn></apply></piece><otherwise><cn sbml:units="second">4396.828622749</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">53</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">4645.17155204</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">54</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">4683.918665336</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">55</cn></apply></piece><otherwise><cn sbml:units="second">4688.136524338</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">56</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">4843.940455696</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">57</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">4857.401228944</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">58</cn></apply></piece><otherwise><cn sbml:units="second">5057.709333747</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">59</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">5208.59064657</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">60</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">5333.759076875</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">61</cn></apply></piece><otherwise><cn sbml:units="second">5345.090306686</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">62</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">5399.127321342</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">63</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">5476.630107214</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">64</cn></apply></piece><otherwise><cn sbml:units="second">5610.230185265</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">65</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">5720.434339456</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">66</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">5777.548935457</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">67</cn></apply></piece><otherwise><cn sbml:units="second">5812.891098142</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">68</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">5973.710778269</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">69</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">5986.179915673</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">70</cn></apply></piece><otherwise><cn sbml:units="second">6037.610411146</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">71</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">6043.376754844</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">72</cn></apply></piece><otherwise><cn sbml:units="second">6118.724728506</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">73</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">6172.576571278</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">74</cn></apply></piece><otherwise><cn sbml:units="second">6193.108388996</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">75</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">6307.344180939</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">76</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">6323.293525922</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">77</cn></apply></piece><otherwise><cn sbml:units="second">6386.209196863</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">78</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">6468.449652072</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">79</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">6499.32618766</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">80</cn></apply></piece><otherwise><cn sbml:units="second">6507.028562331</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">81</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">6507.180611899</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">82</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">6663.207042318</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">83</cn></apply></piece><otherwise><cn sbml:units="second">6697.006513323</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">84</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">6849.947356313</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">85</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">6951.139748793</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">86</cn></apply></piece><otherwise><cn sbml:units="second">6957.227844407</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">87</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">7055.242967734</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">88</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">7261.873277411</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">89</cn></apply></piece><otherwise><cn sbml:units="second">7270.866783452</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">90</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">7342.464639124</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">91</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">7441.412693426</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">92</cn></apply></piece><otherwise><cn sbml:units="second">7527.258648675</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">93</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">7534.3527396</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">94</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">7642.464303695</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">95</cn></apply></piece><otherwise><cn sbml:units="second">7763.595281114</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">96</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">7785.034586715</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">97</cn></apply></piece><otherwise><cn sbml:units="second">7812.944647442</cn></otherwise></piecewise><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">98</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">7964.741447615</cn><apply><lt/><ci> delivered_1 </ci><cn sbml:units="dimensionless">99</cn></apply></piece><otherwise><cn sbml:units="second">1000000000000000</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event id="watchdog_A1" name="Watchdog for channel 1" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><apply><plus/><ci> next_1 </ci><cn sbml:units="second">0.5</cn></apply></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="next_1">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.2</cn></apply></math>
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
<piece><cn sbml:units="second">88.610552892</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">1</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">99.359409705</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">2</cn></apply></piece><otherwise><cn sbml:units="second">117.313830766</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">3</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">191.684818871</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">4</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">442.515704637</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">5</cn></apply></piece><otherwise><cn sbml:units="second">458.432258379</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">6</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">490.172057109</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">7</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">738.490864824</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">8</cn></apply></piece><otherwise><cn sbml:units="second">822.811101653</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">9</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">823.037197952</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">10</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">858.559568704</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">11</cn></apply></piece><otherwise><cn sbml:units="second">947.778784463</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">12</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">956.571716996</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">13</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">1048.040307734</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">14</cn></apply></piece><otherwise><cn sbml:units="second">1099.165309277</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">15</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">1120.920911633</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">16</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">1141.343838215</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">17</cn></apply></piece><otherwise><cn sbml:units="second">1155.407554707</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">18</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">1327.912790362</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">19</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">1342.274260674</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">20</cn></apply></piece><otherwise><cn sbml:units="second">1432.930490679</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">21</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">1465.372021901</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">22</cn></apply></piece><otherwise><cn sbml:units="second">1781.55921525</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">23</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">1821.052212099</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">24</cn></apply></piece><otherwise><cn sbml:units="second">1971.813241117</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">25</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">2035.06504433</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">26</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">2045.21903025</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">27</cn></apply></piece><otherwise><cn sbml:units="second">2200.582157036</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">28</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">2298.326342602</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">29</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">2372.459857268</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">30</cn></apply></piece><otherwise><cn sbml:units="second">2462.099874735</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">31</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">2514.744087076</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">32</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">2574.395273337</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">33</cn></apply></piece><otherwise><cn sbml:units="second">2618.575543802</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">34</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">2638.302356313</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">35</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">2651.250045372</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">36</cn></apply></piece><otherwise><cn sbml:units="second">2867.788603084</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">37</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">2879.012085159</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">38</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">3019.246706004</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">39</cn></apply></piece><otherwise><cn sbml:units="second">3106.024762028</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">40</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">3387.50379506</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">41</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">3423.787169007</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">42</cn></apply></piece><otherwise><cn sbml:units="second">3495.2570432</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">43</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">3542.132077768</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">44</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">3548.906368689</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">45</cn></apply></piece><otherwise><cn sbml:units="second">3730.292427479</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">46</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">3740.065617799</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">47</cn></apply></piece><otherwise><cn sbml:units="second">3842.644980574</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">48</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">3876.762968572</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">49</cn></apply></piece><otherwise><cn sbml:units="second">4127.27781025</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">50</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">4289.143649282</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">51</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">4326.569712057</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">52</cn></apply></piece><otherwise><cn sbml:units="second">4397.128622749</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">53</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">4645.47155204</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">54</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">4684.218665336</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">55</cn></apply></piece><otherwise><cn sbml:units="second">4688.436524338</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">56</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">4844.240455696</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">57</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">4857.701228944</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">58</cn></apply></piece><otherwise><cn sbml:units="second">5058.009333747</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">59</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">5208.89064657</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">60</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">5334.059076875</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">61</cn></apply></piece><otherwise><cn sbml:units="second">5345.390306686</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">62</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">5399.427321342</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">63</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">5476.930107214</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">64</cn></apply></piece><otherwise><cn sbml:units="second">5610.530185265</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">65</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">5720.734339456</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">66</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">5777.848935457</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">67</cn></apply></piece><otherwise><cn sbml:units="second">5813.191098142</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">68</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">5974.010778269</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">69</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">5986.479915673</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">70</cn></apply></piece><otherwise><cn sbml:units="second">6037.910411146</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">71</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">6043.676754844</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">72</cn></apply></piece><otherwise><cn sbml:units="second">6119.024728506</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">73</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">6172.876571278</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">74</cn></apply></piece><otherwise><cn sbml:units="second">6193.408388996</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">75</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">6307.644180939</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">76</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">6323.593525922</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">77</cn></apply></piece><otherwise><cn sbml:units="second">6386.509196863</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">78</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">6468.749652072</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">79</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">6499.62618766</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">80</cn></apply></piece><otherwise><cn sbml:units="second">6507.328562331</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">81</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">6507.480611899</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">82</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">6663.507042318</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">83</cn></apply></piece><otherwise><cn sbml:units="second">6697.306513323</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">84</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">6850.247356313</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">85</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">6951.439748793</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">86</cn></apply></piece><otherwise><cn sbml:units="second">6957.527844407</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">87</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">7055.542967734</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">88</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">7262.173277411</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">89</cn></apply></piece><otherwise><cn sbml:units="second">7271.166783452</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">90</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">7342.764639124</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">91</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">7441.712693426</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">92</cn></apply></piece><otherwise><cn sbml:units="second">7527.558648675</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">93</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">7534.6527396</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">94</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">7642.764303695</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">95</cn></apply></piece><otherwise><cn sbml:units="second">7763.895281114</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">96</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">7785.334586715</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">97</cn></apply></piece><otherwise><cn sbml:units="second">7813.244647442</cn></otherwise></piecewise><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">98</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">7965.041447615</cn><apply><lt/><ci> delivered_2 </ci><cn sbml:units="dimensionless">99</cn></apply></piece><otherwise><cn sbml:units="second">1000000000000000</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event id="watchdog_A2" name="Watchdog for channel 2" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><apply><plus/><ci> next_2 </ci><cn sbml:units="second">0.5</cn></apply></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="next_2">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.2</cn></apply></math>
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
<piece><cn sbml:units="second">119.334504077</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">1</cn></apply></piece><otherwise><cn sbml:units="second">132.329796829</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">2</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">335.869034374</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">3</cn></apply></piece><otherwise><cn sbml:units="second">356.635353018</cn></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">4</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">375.823945611</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">5</cn></apply></piece><otherwise><cn sbml:units="second">473.607029886</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">6</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">495.674113452</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">7</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">757.680486207</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">8</cn></apply></piece><otherwise><cn sbml:units="second">1001.481260272</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">9</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">1072.631702828</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">10</cn></apply></piece><otherwise><cn sbml:units="second">1254.708788237</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">11</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">1377.492150515</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">12</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">1517.593353052</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">13</cn></apply></piece><otherwise><cn sbml:units="second">1584.112869668</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">14</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">1602.440112001</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">15</cn></apply></piece><otherwise><cn sbml:units="second">1790.601084695</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">16</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">1800.232045286</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">17</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">1854.97533352</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">18</cn></apply></piece><otherwise><cn sbml:units="second">1901.361281736</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">19</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">2017.90385935</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">20</cn></apply></piece><otherwise><cn sbml:units="second">2439.750873772</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">21</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">2571.812928478</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">22</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">2630.084654544</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">23</cn></apply></piece><otherwise><cn sbml:units="second">2703.161318032</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">24</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">2875.068671126</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">25</cn></apply></piece><otherwise><cn sbml:units="second">2931.044621136</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">26</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">3085.61856617</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">27</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">3107.544282103</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">28</cn></apply></piece><otherwise><cn sbml:units="second">3122.237565583</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">29</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">3164.873926087</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">30</cn></apply></piece><otherwise><cn sbml:units="second">3237.891517702</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">31</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">3359.779029439</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">32</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">3375.741981898</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">33</cn></apply></piece><otherwise><cn sbml:units="second">3409.049992278</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">34</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">3439.500983744</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">35</cn></apply></piece><otherwise><cn sbml:units="second">3495.087412049</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">36</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">3530.721160948</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">37</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">3574.116529831</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">38</cn></apply></piece><otherwise><cn sbml:units="second">3740.108455923</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">39</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">3859.848094306</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">40</cn></apply></piece><otherwise><cn sbml:units="second">3886.955788886</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">41</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">3931.256519449</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">42</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">4443.611951041</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">43</cn></apply></piece><otherwise><cn sbml:units="second">4473.227220273</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">44</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">4852.636671737</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">45</cn></apply></piece><otherwise><cn sbml:units="second">5013.268555926</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">46</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">5036.505501177</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">47</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">5036.808244556</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">48</cn></apply></piece><otherwise><cn sbml:units="second">5067.657915789</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">49</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">5193.521534583</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">50</cn></apply></piece><otherwise><cn sbml:units="second">5324.738016164</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">51</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">5462.117940135</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">52</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">5506.786333147</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">53</cn></apply></piece><otherwise><cn sbml:units="second">5510.021939828</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">54</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">5519.63964639</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">55</cn></apply></piece><otherwise><cn sbml:units="second">5523.629302555</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">56</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">5562.806444217</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">57</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">5758.669169106</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">58</cn></apply></piece><otherwise><cn sbml:units="second">5951.105047299</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">59</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">6015.237337621</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">60</cn></apply></piece><otherwise><cn sbml:units="second">6032.319822781</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">61</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">6126.238350888</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">62</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">6138.301586585</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">63</cn></apply></piece><otherwise><cn sbml:units="second">6170.250969762</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">64</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">6179.760148911</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">65</cn></apply></piece><otherwise><cn sbml:units="second">6281.43037159</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">66</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">6331.266354852</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">67</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">6663.84419234</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">68</cn></apply></piece><otherwise><cn sbml:units="second">6742.58372108</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">69</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">6985.332252837</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">70</cn></apply></piece><otherwise><cn sbml:units="second">6985.4522762</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">71</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">7134.017758342</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">72</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">7270.824605671</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">73</cn></apply></piece><otherwise><cn sbml:units="second">7508.598393703</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">74</cn></apply></piece><otherwise><piecewise>
<piece><piecewise>
<piece><cn sbml:units="second">7657.721786287</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">75</cn></apply></piece><otherwise><cn sbml:units="second">7660.926008776</cn></otherwise></piecewise><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">76</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">7890.364806252</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">77</cn></apply></piece><otherwise><piecewise>
<piece><cn sbml:units="second">7958.155237235</cn><apply><lt/><ci> delivered_3 </ci><cn sbml:units="dimensionless">78</cn></apply></piece><otherwise><cn sbml:units="second">1000000000000000</cn></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></otherwise></piecewise></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event id="watchdog_A3" name="Watchdog for channel 3" useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><apply><plus/><ci> next_3 </ci><cn sbml:units="second">0.5</cn></apply></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="next_3">
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version1/core"><apply><plus/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol><cn sbml:units="second">0.2</cn></apply></math>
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
