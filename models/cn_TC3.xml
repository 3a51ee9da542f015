<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" level="3" version="1" layout:required="false">
  <model metaid="meta_cn" id="cn" substanceUnits="item" timeUnits="second" volumeUnits="litre" areaUnits="square_metre" lengthUnits="metre" extentUnits="item" name="CN on task TC3 (N = 5, m = 5)">
    <notes><body xmlns="http://www.w3.org/1999/xhtml">
        <h1>CN on task TC3 (N = 5, m = 5)</h1>
        <p>A chemical neuron. Boli arrive as I and become inputs A, which turn into the state B, faster where their weight H is high. Enough B fills a receptor, and the full receptor turns the inputs still present into weight.</p>
        <p>The design is from J. Fil, N. Dalchau and D. Chu, Programming molecular systems to emulate a learning spiking neuron, ACS Synthetic Biology (2022), doi:10.1021/acssynbio.1c00625.</p>
        <h2>Settings</h2>
        <ul>
          <li>Model: CN</li>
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
        <p>Roles: the inputs are I1, I2, I3, I4, I5; the state is B; the learning signal is E5.</p>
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
        </ul>
        <h2>Physical caveats</h2>
        <ul>
          <li>The paper's table is not in detailed balance. The equilibrium constant of A &lt;-&gt; B is 1e5 uncatalysed, and 1e11 through H. A catalyst cannot move an equilibrium, so H stands for a step that uses energy from outside the model, 14 kT each time.</li>
        </ul>
        <p style="font-size:xx-small;color:grey">A copy of the roles, for tools that drop annotations. Keep it. sbmlneuron record: PDNI2VW3R3NUMDH5CXBC7PJZRLSF3J6F6YBNRGZNXR6UQC3E36FMBIBF3KNHUNFD Z2GLY5IX7PXSKOMW25ARFIBPWJEFDZHBTFBVUT4TVUHR3JXVQFBDJXSNNZQDNBOJ RM2STC5KFAT6Z234INLDZNIT2NQUOYW5XYJSWDS5Q7QSRDQF2QWXLJSGBOHINYC5 AFFW6DLABDTEBAAR5YAV2AY3VJ6UOYC4H6SARCZJHS3KM3RBBXA3CM3ZJAWUCTEY BCLFHWDCJQKDRBQCZEJ4H53EOZWYEFMYBAW56FTQ476LA23BBFNWG3IEQRADL5OJ Q6UVNFEE3PA5VM23RNC7LH3AYTCG6QQ7FCJEWGKGFZJURF5VME4COXT6FPQFOY5H 6CXIBN3I5MLAPLPRW2ANW5UYYIP4D3YCO2OXCO7IXSSXVMAYEAPLTC4OFN5KBDR5 3QNYEJIMJ3RGE37W6KNWTG6C4L3D3PB7HKDJOTANJPR23XY54HVVSOM3PUZYLRU3 TOFE7J44KWX3DDXR5A3MMF2VLWLG6ZTTIHNVBD4BHOSMQ6H7TQ6HBFZ56YKL5CQQ URZMFDJFM2EQSDMEBXYCH2FYPUJ7SZC4GOC4QKERR6CC2PQH4ZB4SZ5WVOZCYIMZ RYZHO7LAUKUAD35IQBCRZ3NJH3GM2MC2BZ3D5ZLOQFM6Q7LARHKD4BFSZJVPZ4MU RXEU7LETK5R54PKR75Y2KA62QGRJ5SNZFXMLDPFEY2EWLCHGL7DLGNBP6SHY3ZFG DNZTADJH3MOOD54OOY4JLO4GWY4NRRBNR2BFIXKI6HKDFMWW3MTIPQ5XWBP7H6IO CFPPGXLP7EDBHTGL6G6L6ACQKJW3YRD3M6HTEDYI3OALKUAAP35XDKIC4T2RCFCT P6M74RQYX6AMLVJTWKPRLPSKT3OEWQEEYE2YZY5TFSP3D7TFSJGBUIYZZ5DDREQJ NYK2WMGYMBUBRVOB4CELULCYCMK4IDBY66VZTJLBY2G3T4IDA2B25JUR3RDT6MHQ B33TVVDDNU7KXHPCISTW4XR4PAWCMH3EATYUBGB6KW2IUWIICKGRTVQ3EU2FNEFD SWBBSF75HUMGWNWBBTOYXKQZ7UBH46XVBPXQ3UJWZWM2MGQT3JRRIEILRUKVLFPQ VDVWLRJCQ5JUBYQ3E4STWL53ZVOVNUABLJS34IXQTZK7FKEXXYJAZENVICHAFD7U G34A4PHLRT22QDPLV2OUE5IN7ODTZAZSNWMYC7DSWKBE5MWQ4XGPMXAWW7ZCWT47 TZSS2U2KXRI6E2AHS2HBVE5456KMN62KGLOM75D2UXLWXPOOWVPN47ZZOSS2CKYN LVU6QSSDK44VJN5VEBN6U74C3E45I74MHPOUPFQO7IDTEL2KNHB7ERRXXRIY7GTZ X5PNYSOQP26RU72LZXUYRGTYBKIRTSYPY7QLXFP432K7AHO4KVZJTSPFJIXNO4WJ XDHBGIDAXY2LZESIVAGYPPBQWWQ5MP6GWUHTYNPMJJQSB2IDG5SDHJEF6KYVAPQW ZLDUF6KYTTVBVWP7ZL3TNMBSZDK5F3KMBFIFDMZFSNZ72PJ3WL4E7HVSMLHYNJM6 5UPTFOE6GVF6VEOHWX2ZDVSDV6HDPETSBDR76E5P5BGLHFYZZQHM3SPTCNYEPDN6 GR7RMVIMZ2UJ5TULIVNMBZTANI6UZMLUMGEZC36YUMBBET6CXALUPT7LEEZ7O5H6 HB4LQVKSLAL6DVAILMRRKJSHFMNZ6XTU3DHQWSACDE6X7G24PX4H7XHVNBBCNP6S VILVYPSLBL5KPJZ2M53PYTJADZL7WJV7YKK3XHSX6K45CNNZ42BNL3ELUSXSXK3M TWNNIQP3ZREVYRBHSPWJSWQ4KLV4G2HRV3SA7E7DFDABJUBYNLLJUSJ5DV2RX7R2 KPZ7SPZHC4IYU end</p>
      </body></notes>
    <annotation><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqmodel="http://biomodels.net/model-qualifiers/"><rdf:Description rdf:about="#meta_cn"><bqmodel:isDescribedBy><rdf:Bag><rdf:li rdf:resource="https://identifiers.org/doi/10.1021/acssynbio.1c00625"/></rdf:Bag></bqmodel:isDescribedBy></rdf:Description></rdf:RDF><sbmlneuron:experiment xmlns:sbmlneuron="urn:sbmlneuron:experiment">{"format_version": 2, "version": "0.1.0", "model": "cn", "name": "CN", "summary": "A chemical neuron. Boli arrive as I and become inputs A, which turn into the state B, faster where their weight H is high. Enough B fills a receptor, and the full receptor turns the inputs still present into weight.", "citation": "J. Fil, N. Dalchau and D. Chu, Programming molecular systems to emulate a learning spiking neuron, ACS Synthetic Biology (2022), doi:10.1021/acssynbio.1c00625", "departures": ["The paper's rate tables are read per millisecond, so each constant here is 1000 times the printed one. As printed, the neuron does not learn temporal correlations; the preset as-printed keeps the printed values.", "The paper gives no system size. Bimolecular constants are divided by Omega, by default 10, which puts the threshold Omega * k_minus / k_plus at 50 molecules.", "The paper gives the bolus only as a fraction of the threshold. The default is 50 molecules: one threshold at Omega = 10, and ten thresholds under the preset as-printed.", "The jitter of correlated boli has a standard deviation of 0.0001 s. The paper prints this as the variance, which would make the jitter larger than the delay."], "caveats": ["The paper's table is not in detailed balance. The equilibrium constant of A &lt;-&gt; B is 1e5 uncatalysed, and 1e11 through H. A catalyst cannot move an equilibrium, so H stands for a step that uses energy from outside the model, 14 kT each time."], "preset": "default", "m": 5, "variant": {}, "settings": {}, "roles": {"inputs": ["I1", "I2", "I3", "I4", "I5"], "weights": ["H1", "H2", "H3", "H4", "H5"], "state": "B", "signal": "E5", "level": 5.0, "plasticity": ["k_AE", "k_HE", "k_H0"], "needs": ["k_plus", "k_AE", "k_EH", "E0 + E1 + E2 + E3 + E4 + E5"], "threshold": "Omega * k_minus / k_plus", "reserves": [], "shows_order": true, "labels": ["A1", "A2", "A3", "A4", "A5"], "timing": {"frequency": 2.0, "delay": 0.0047, "jitter": 0.0001, "beat": 0.08, "response": 0.1, "close_up": 0.6, "duration": 100.0, "points": 10001, "averaged": 0.5}}, "unit": "molecules", "advice": "", "bolus": "bolus", "input": "task", "phases": [{"name": "TC3", "start": 0.0, "frequencies": [2.0, 2.0, 2.0, 2.0, 2.0], "correlated": [1, 2, 3], "delay": 0.0047, "jitter": 0.0001, "pairing": 1.0, "beat": 0.08}], "expected": null, "encoding": "compact", "input_end": 100.0, "input_seed": 1, "at_start": {}, "duration": 100.0, "seed": 1, "title": "", "author": "", "history": [], "trained_on": [], "members": []}</sbmlneuron:experiment></annotation>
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
      <species sboTerm="SBO:0000247" id="H1" name="H1" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Weight of channel 1</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="H2" name="H2" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Weight of channel 2</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="H3" name="H3" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Weight of channel 3</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="H4" name="H4" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Weight of channel 4</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="H5" name="H5" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Weight of channel 5</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="B" name="B" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Internal state</p></notes>
      </species>
      <species sboTerm="SBO:0000252" id="E0" name="E0" compartment="cell" initialAmount="40" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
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
      <species sboTerm="SBO:0000247" id="A3" name="A3" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 3</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="A4" name="A4" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 4</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="A5" name="A5" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 5</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="I1" name="I1" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Precursor of input 1, which receives its boli</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="I2" name="I2" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Precursor of input 2, which receives its boli</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="I3" name="I3" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Precursor of input 3, which receives its boli</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="I4" name="I4" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Precursor of input 4, which receives its boli</p></notes>
      </species>
      <species sboTerm="SBO:0000247" id="I5" name="I5" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Precursor of input 5, which receives its boli</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="AE1" name="AE1" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 1 bound to the learning signal</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="AE2" name="AE2" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 2 bound to the learning signal</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="AE3" name="AE3" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 3 bound to the learning signal</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="AE4" name="AE4" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 4 bound to the learning signal</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="AE5" name="AE5" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 5 bound to the learning signal</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="AH1" name="AH1" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 1 bound to its weight</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="AH2" name="AH2" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 2 bound to its weight</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="AH3" name="AH3" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 3 bound to its weight</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="AH4" name="AH4" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 4 bound to its weight</p></notes>
      </species>
      <species sboTerm="SBO:0000253" id="AH5" name="AH5" compartment="cell" initialAmount="0" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Input 5 bound to its weight</p></notes>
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
      <parameter sboTerm="SBO:0000153" id="k_AB" name="k_AB" value="100" units="per_second" constant="true">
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
      <parameter sboTerm="SBO:0000156" id="k_minus_last" name="k_minus_last" value="500" units="per_second" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">B leaves a full receptor</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="k_AE" name="k_AE" value="50" units="per_second" constant="true">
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
      <parameter sboTerm="SBO:0000153" id="k_AH" name="k_AH" value="1" units="per_second" constant="true">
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
      <reaction sboTerm="SBO:0000182" id="A3_to_B" name="A3_to_B" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="A3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_AB </ci><ci> A3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000182" id="B_to_A3" name="B_to_A3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="A3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_BA </ci><ci> B </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="A3_E5_to_AE3" name="A3_E5_to_AE3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="A3" stoichiometry="1" constant="true"/>
          <speciesReference species="E5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="AE3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_AE </ci><ci> A3 </ci><ci> E5 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="AE3_to_A3_E5" name="AE3_to_A3_E5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="AE3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="A3" stoichiometry="1" constant="true"/>
          <speciesReference species="E5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_EA </ci><ci> AE3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="AE3_to_H3_E5" name="AE3_to_H3_E5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="AE3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="H3" stoichiometry="1" constant="true"/>
          <speciesReference species="E5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_EH </ci><ci> AE3 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="H3_E5_to_AE3" name="H3_E5_to_AE3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="H3" stoichiometry="1" constant="true"/>
          <speciesReference species="E5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="AE3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_HE </ci><ci> H3 </ci><ci> E5 </ci></apply><ci> Omega </ci></apply></math>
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
      <reaction sboTerm="SBO:0000180" id="AH3_to_B_H3" name="AH3_to_B_H3" reversible="false" fast="false">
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
      <reaction sboTerm="SBO:0000177" id="B_H3_to_AH3" name="B_H3_to_AH3" reversible="false" fast="false">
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
      <reaction sboTerm="SBO:0000179" id="H3_to_nothing" name="H3_to_nothing" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="H3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_H0 </ci><ci> H3 </ci></apply></math>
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
      <reaction sboTerm="SBO:0000182" id="A4_to_B" name="A4_to_B" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="A4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_AB </ci><ci> A4 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000182" id="B_to_A4" name="B_to_A4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="A4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_BA </ci><ci> B </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="A4_E5_to_AE4" name="A4_E5_to_AE4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="A4" stoichiometry="1" constant="true"/>
          <speciesReference species="E5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="AE4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_AE </ci><ci> A4 </ci><ci> E5 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="AE4_to_A4_E5" name="AE4_to_A4_E5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="AE4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="A4" stoichiometry="1" constant="true"/>
          <speciesReference species="E5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_EA </ci><ci> AE4 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="AE4_to_H4_E5" name="AE4_to_H4_E5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="AE4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="H4" stoichiometry="1" constant="true"/>
          <speciesReference species="E5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_EH </ci><ci> AE4 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="H4_E5_to_AE4" name="H4_E5_to_AE4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="H4" stoichiometry="1" constant="true"/>
          <speciesReference species="E5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="AE4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_HE </ci><ci> H4 </ci><ci> E5 </ci></apply><ci> Omega </ci></apply></math>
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
      <reaction sboTerm="SBO:0000180" id="AH4_to_B_H4" name="AH4_to_B_H4" reversible="false" fast="false">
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
      <reaction sboTerm="SBO:0000177" id="B_H4_to_AH4" name="B_H4_to_AH4" reversible="false" fast="false">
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
      <reaction sboTerm="SBO:0000179" id="H4_to_nothing" name="H4_to_nothing" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="H4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_H0 </ci><ci> H4 </ci></apply></math>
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
      <reaction sboTerm="SBO:0000182" id="A5_to_B" name="A5_to_B" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="A5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_AB </ci><ci> A5 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000182" id="B_to_A5" name="B_to_A5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="A5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_BA </ci><ci> B </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="A5_E5_to_AE5" name="A5_E5_to_AE5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="A5" stoichiometry="1" constant="true"/>
          <speciesReference species="E5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="AE5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_AE </ci><ci> A5 </ci><ci> E5 </ci></apply><ci> Omega </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="AE5_to_A5_E5" name="AE5_to_A5_E5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="AE5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="A5" stoichiometry="1" constant="true"/>
          <speciesReference species="E5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_EA </ci><ci> AE5 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="AE5_to_H5_E5" name="AE5_to_H5_E5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="AE5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="H5" stoichiometry="1" constant="true"/>
          <speciesReference species="E5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_EH </ci><ci> AE5 </ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="H5_E5_to_AE5" name="H5_E5_to_AE5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="H5" stoichiometry="1" constant="true"/>
          <speciesReference species="E5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="AE5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci> k_HE </ci><ci> H5 </ci><ci> E5 </ci></apply><ci> Omega </ci></apply></math>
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
      <reaction sboTerm="SBO:0000180" id="AH5_to_B_H5" name="AH5_to_B_H5" reversible="false" fast="false">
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
      <reaction sboTerm="SBO:0000177" id="B_H5_to_AH5" name="B_H5_to_AH5" reversible="false" fast="false">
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
      <reaction sboTerm="SBO:0000179" id="H5_to_nothing" name="H5_to_nothing" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="H5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci> k_H0 </ci><ci> H5 </ci></apply></math>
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
        <layout:dimensions layout:width="1660" layout:height="885"/>
        <layout:listOfCompartmentGlyphs>
          <layout:compartmentGlyph layout:id="glyph_cell" layout:compartment="cell" layout:order="0">
            <layout:boundingBox><layout:position layout:x="0" layout:y="0"/><layout:dimensions layout:width="1660" layout:height="885"/></layout:boundingBox>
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
            <layout:boundingBox><layout:position layout:x="891" layout:y="67"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_A2_at_9" layout:species="A2">
            <layout:boundingBox><layout:position layout:x="1031" layout:y="67"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_B_at_10" layout:species="B">
            <layout:boundingBox><layout:position layout:x="1491" layout:y="67"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E5_at_11" layout:species="E5">
            <layout:boundingBox><layout:position layout:x="1111" layout:y="262"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_AE2_at_12" layout:species="AE2">
            <layout:boundingBox><layout:position layout:x="1111" layout:y="197"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_H2_at_13" layout:species="H2">
            <layout:boundingBox><layout:position layout:x="1291" layout:y="197"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_AH2_at_14" layout:species="AH2">
            <layout:boundingBox><layout:position layout:x="1291" layout:y="132"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_I3_at_15" layout:species="I3">
            <layout:boundingBox><layout:position layout:x="31" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_A3_at_16" layout:species="A3">
            <layout:boundingBox><layout:position layout:x="171" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_B_at_17" layout:species="B">
            <layout:boundingBox><layout:position layout:x="631" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E5_at_18" layout:species="E5">
            <layout:boundingBox><layout:position layout:x="251" layout:y="542"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_AE3_at_19" layout:species="AE3">
            <layout:boundingBox><layout:position layout:x="251" layout:y="477"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_H3_at_20" layout:species="H3">
            <layout:boundingBox><layout:position layout:x="431" layout:y="477"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_AH3_at_21" layout:species="AH3">
            <layout:boundingBox><layout:position layout:x="431" layout:y="412"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_I4_at_22" layout:species="I4">
            <layout:boundingBox><layout:position layout:x="891" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_A4_at_23" layout:species="A4">
            <layout:boundingBox><layout:position layout:x="1031" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_B_at_24" layout:species="B">
            <layout:boundingBox><layout:position layout:x="1491" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E5_at_25" layout:species="E5">
            <layout:boundingBox><layout:position layout:x="1111" layout:y="542"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_AE4_at_26" layout:species="AE4">
            <layout:boundingBox><layout:position layout:x="1111" layout:y="477"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_H4_at_27" layout:species="H4">
            <layout:boundingBox><layout:position layout:x="1291" layout:y="477"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_AH4_at_28" layout:species="AH4">
            <layout:boundingBox><layout:position layout:x="1291" layout:y="412"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_I5_at_29" layout:species="I5">
            <layout:boundingBox><layout:position layout:x="31" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_A5_at_30" layout:species="A5">
            <layout:boundingBox><layout:position layout:x="171" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_B_at_31" layout:species="B">
            <layout:boundingBox><layout:position layout:x="631" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E5_at_32" layout:species="E5">
            <layout:boundingBox><layout:position layout:x="251" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_AE5_at_33" layout:species="AE5">
            <layout:boundingBox><layout:position layout:x="251" layout:y="757"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_H5_at_34" layout:species="H5">
            <layout:boundingBox><layout:position layout:x="431" layout:y="757"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_AH5_at_35" layout:species="AH5">
            <layout:boundingBox><layout:position layout:x="431" layout:y="692"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_B_at_36" layout:species="B">
            <layout:boundingBox><layout:position layout:x="1191" layout:y="722"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E0_at_37" layout:species="E0">
            <layout:boundingBox><layout:position layout:x="891" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E1_at_38" layout:species="E1">
            <layout:boundingBox><layout:position layout:x="1011" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E2_at_39" layout:species="E2">
            <layout:boundingBox><layout:position layout:x="1131" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E3_at_40" layout:species="E3">
            <layout:boundingBox><layout:position layout:x="1251" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E4_at_41" layout:species="E4">
            <layout:boundingBox><layout:position layout:x="1371" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="glyph_E5_at_42" layout:species="E5">
            <layout:boundingBox><layout:position layout:x="1491" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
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
            <layout:boundingBox><layout:position layout:x="986" layout:y="76"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_I2_to_A2_1" layout:speciesGlyph="glyph_I2_at_8" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="990" layout:y="80"/><layout:end layout:x="952" layout:y="80"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_I2_to_A2_2" layout:speciesGlyph="glyph_A2_at_9" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="990" layout:y="80"/><layout:end layout:x="1028" layout:y="80"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_A2_to_B" layout:reaction="A2_to_B">
            <layout:boundingBox><layout:position layout:x="1316" layout:y="76"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_A2_to_B_1" layout:speciesGlyph="glyph_A2_at_9" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1320" layout:y="80"/><layout:end layout:x="1092" layout:y="80"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A2_to_B_2" layout:speciesGlyph="glyph_B_at_10" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1320" layout:y="80"/><layout:end layout:x="1488" layout:y="80"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_A2_E5_to_AE2" layout:reaction="A2_E5_to_AE2">
            <layout:boundingBox><layout:position layout:x="1046" layout:y="206"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_A2_E5_to_AE2_1" layout:speciesGlyph="glyph_A2_at_9" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1050" layout:y="210"/><layout:end layout:x="1058.8" layout:y="96"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A2_E5_to_AE2_2" layout:speciesGlyph="glyph_E5_at_11" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1050" layout:y="210"/><layout:end layout:x="1117.8" layout:y="259"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A2_E5_to_AE2_3" layout:speciesGlyph="glyph_AE2_at_12" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1050" layout:y="210"/><layout:end layout:x="1108" layout:y="210"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_AE2_to_H2_E5" layout:reaction="AE2_to_H2_E5">
            <layout:boundingBox><layout:position layout:x="1226" layout:y="206"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_AE2_to_H2_E5_1" layout:speciesGlyph="glyph_AE2_at_12" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1230" layout:y="210"/><layout:end layout:x="1172" layout:y="210"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AE2_to_H2_E5_2" layout:speciesGlyph="glyph_H2_at_13" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1230" layout:y="210"/><layout:end layout:x="1288" layout:y="210"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AE2_to_H2_E5_3" layout:speciesGlyph="glyph_E5_at_11" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1230" layout:y="210"/><layout:end layout:x="1162.2" layout:y="259"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_A2_H2_to_AH2" layout:reaction="A2_H2_to_AH2">
            <layout:boundingBox><layout:position layout:x="1196" layout:y="141"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_A2_H2_to_AH2_1" layout:speciesGlyph="glyph_A2_at_9" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1200" layout:y="145"/><layout:end layout:x="1092" layout:y="94.9"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A2_H2_to_AH2_2" layout:speciesGlyph="glyph_H2_at_13" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1200" layout:y="145"/><layout:end layout:x="1290.5" layout:y="194"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A2_H2_to_AH2_3" layout:speciesGlyph="glyph_AH2_at_14" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1200" layout:y="145"/><layout:end layout:x="1288" layout:y="145"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_AH2_to_B_H2" layout:reaction="AH2_to_B_H2">
            <layout:boundingBox><layout:position layout:x="1426" layout:y="141"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_AH2_to_B_H2_1" layout:speciesGlyph="glyph_AH2_at_14" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1430" layout:y="145"/><layout:end layout:x="1352" layout:y="145"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AH2_to_B_H2_2" layout:speciesGlyph="glyph_B_at_10" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1430" layout:y="145"/><layout:end layout:x="1497.8" layout:y="96"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AH2_to_B_H2_3" layout:speciesGlyph="glyph_H2_at_13" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1430" layout:y="145"/><layout:end layout:x="1347.1" layout:y="194"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_H2_to_nothing" layout:reaction="H2_to_nothing">
            <layout:boundingBox><layout:position layout:x="1426" layout:y="206"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_H2_to_nothing_1" layout:speciesGlyph="glyph_H2_at_13" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1430" layout:y="210"/><layout:end layout:x="1352" layout:y="210"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_I3_to_A3" layout:reaction="I3_to_A3">
            <layout:boundingBox><layout:position layout:x="126" layout:y="356"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_I3_to_A3_1" layout:speciesGlyph="glyph_I3_at_15" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="130" layout:y="360"/><layout:end layout:x="92" layout:y="360"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_I3_to_A3_2" layout:speciesGlyph="glyph_A3_at_16" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="130" layout:y="360"/><layout:end layout:x="168" layout:y="360"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_A3_to_B" layout:reaction="A3_to_B">
            <layout:boundingBox><layout:position layout:x="456" layout:y="356"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_A3_to_B_1" layout:speciesGlyph="glyph_A3_at_16" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="460" layout:y="360"/><layout:end layout:x="232" layout:y="360"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A3_to_B_2" layout:speciesGlyph="glyph_B_at_17" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="460" layout:y="360"/><layout:end layout:x="628" layout:y="360"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_A3_E5_to_AE3" layout:reaction="A3_E5_to_AE3">
            <layout:boundingBox><layout:position layout:x="186" layout:y="486"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_A3_E5_to_AE3_1" layout:speciesGlyph="glyph_A3_at_16" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="190" layout:y="490"/><layout:end layout:x="198.8" layout:y="376"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A3_E5_to_AE3_2" layout:speciesGlyph="glyph_E5_at_18" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="190" layout:y="490"/><layout:end layout:x="257.8" layout:y="539"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A3_E5_to_AE3_3" layout:speciesGlyph="glyph_AE3_at_19" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="190" layout:y="490"/><layout:end layout:x="248" layout:y="490"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_AE3_to_H3_E5" layout:reaction="AE3_to_H3_E5">
            <layout:boundingBox><layout:position layout:x="366" layout:y="486"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_AE3_to_H3_E5_1" layout:speciesGlyph="glyph_AE3_at_19" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="370" layout:y="490"/><layout:end layout:x="312" layout:y="490"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AE3_to_H3_E5_2" layout:speciesGlyph="glyph_H3_at_20" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="370" layout:y="490"/><layout:end layout:x="428" layout:y="490"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AE3_to_H3_E5_3" layout:speciesGlyph="glyph_E5_at_18" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="370" layout:y="490"/><layout:end layout:x="302.2" layout:y="539"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_A3_H3_to_AH3" layout:reaction="A3_H3_to_AH3">
            <layout:boundingBox><layout:position layout:x="336" layout:y="421"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_A3_H3_to_AH3_1" layout:speciesGlyph="glyph_A3_at_16" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="340" layout:y="425"/><layout:end layout:x="232" layout:y="374.9"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A3_H3_to_AH3_2" layout:speciesGlyph="glyph_H3_at_20" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="340" layout:y="425"/><layout:end layout:x="430.5" layout:y="474"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A3_H3_to_AH3_3" layout:speciesGlyph="glyph_AH3_at_21" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="340" layout:y="425"/><layout:end layout:x="428" layout:y="425"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_AH3_to_B_H3" layout:reaction="AH3_to_B_H3">
            <layout:boundingBox><layout:position layout:x="566" layout:y="421"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_AH3_to_B_H3_1" layout:speciesGlyph="glyph_AH3_at_21" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="570" layout:y="425"/><layout:end layout:x="492" layout:y="425"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AH3_to_B_H3_2" layout:speciesGlyph="glyph_B_at_17" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="570" layout:y="425"/><layout:end layout:x="637.8" layout:y="376"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AH3_to_B_H3_3" layout:speciesGlyph="glyph_H3_at_20" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="570" layout:y="425"/><layout:end layout:x="487.1" layout:y="474"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_H3_to_nothing" layout:reaction="H3_to_nothing">
            <layout:boundingBox><layout:position layout:x="566" layout:y="486"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_H3_to_nothing_1" layout:speciesGlyph="glyph_H3_at_20" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="570" layout:y="490"/><layout:end layout:x="492" layout:y="490"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_I4_to_A4" layout:reaction="I4_to_A4">
            <layout:boundingBox><layout:position layout:x="986" layout:y="356"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_I4_to_A4_1" layout:speciesGlyph="glyph_I4_at_22" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="990" layout:y="360"/><layout:end layout:x="952" layout:y="360"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_I4_to_A4_2" layout:speciesGlyph="glyph_A4_at_23" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="990" layout:y="360"/><layout:end layout:x="1028" layout:y="360"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_A4_to_B" layout:reaction="A4_to_B">
            <layout:boundingBox><layout:position layout:x="1316" layout:y="356"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_A4_to_B_1" layout:speciesGlyph="glyph_A4_at_23" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1320" layout:y="360"/><layout:end layout:x="1092" layout:y="360"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A4_to_B_2" layout:speciesGlyph="glyph_B_at_24" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1320" layout:y="360"/><layout:end layout:x="1488" layout:y="360"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_A4_E5_to_AE4" layout:reaction="A4_E5_to_AE4">
            <layout:boundingBox><layout:position layout:x="1046" layout:y="486"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_A4_E5_to_AE4_1" layout:speciesGlyph="glyph_A4_at_23" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1050" layout:y="490"/><layout:end layout:x="1058.8" layout:y="376"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A4_E5_to_AE4_2" layout:speciesGlyph="glyph_E5_at_25" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1050" layout:y="490"/><layout:end layout:x="1117.8" layout:y="539"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A4_E5_to_AE4_3" layout:speciesGlyph="glyph_AE4_at_26" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1050" layout:y="490"/><layout:end layout:x="1108" layout:y="490"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_AE4_to_H4_E5" layout:reaction="AE4_to_H4_E5">
            <layout:boundingBox><layout:position layout:x="1226" layout:y="486"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_AE4_to_H4_E5_1" layout:speciesGlyph="glyph_AE4_at_26" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1230" layout:y="490"/><layout:end layout:x="1172" layout:y="490"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AE4_to_H4_E5_2" layout:speciesGlyph="glyph_H4_at_27" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1230" layout:y="490"/><layout:end layout:x="1288" layout:y="490"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AE4_to_H4_E5_3" layout:speciesGlyph="glyph_E5_at_25" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1230" layout:y="490"/><layout:end layout:x="1162.2" layout:y="539"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_A4_H4_to_AH4" layout:reaction="A4_H4_to_AH4">
            <layout:boundingBox><layout:position layout:x="1196" layout:y="421"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_A4_H4_to_AH4_1" layout:speciesGlyph="glyph_A4_at_23" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1200" layout:y="425"/><layout:end layout:x="1092" layout:y="374.9"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A4_H4_to_AH4_2" layout:speciesGlyph="glyph_H4_at_27" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1200" layout:y="425"/><layout:end layout:x="1290.5" layout:y="474"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A4_H4_to_AH4_3" layout:speciesGlyph="glyph_AH4_at_28" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1200" layout:y="425"/><layout:end layout:x="1288" layout:y="425"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_AH4_to_B_H4" layout:reaction="AH4_to_B_H4">
            <layout:boundingBox><layout:position layout:x="1426" layout:y="421"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_AH4_to_B_H4_1" layout:speciesGlyph="glyph_AH4_at_28" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1430" layout:y="425"/><layout:end layout:x="1352" layout:y="425"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AH4_to_B_H4_2" layout:speciesGlyph="glyph_B_at_24" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1430" layout:y="425"/><layout:end layout:x="1497.8" layout:y="376"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AH4_to_B_H4_3" layout:speciesGlyph="glyph_H4_at_27" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1430" layout:y="425"/><layout:end layout:x="1347.1" layout:y="474"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_H4_to_nothing" layout:reaction="H4_to_nothing">
            <layout:boundingBox><layout:position layout:x="1426" layout:y="486"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_H4_to_nothing_1" layout:speciesGlyph="glyph_H4_at_27" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1430" layout:y="490"/><layout:end layout:x="1352" layout:y="490"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_I5_to_A5" layout:reaction="I5_to_A5">
            <layout:boundingBox><layout:position layout:x="126" layout:y="636"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_I5_to_A5_1" layout:speciesGlyph="glyph_I5_at_29" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="130" layout:y="640"/><layout:end layout:x="92" layout:y="640"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_I5_to_A5_2" layout:speciesGlyph="glyph_A5_at_30" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="130" layout:y="640"/><layout:end layout:x="168" layout:y="640"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_A5_to_B" layout:reaction="A5_to_B">
            <layout:boundingBox><layout:position layout:x="456" layout:y="636"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_A5_to_B_1" layout:speciesGlyph="glyph_A5_at_30" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="460" layout:y="640"/><layout:end layout:x="232" layout:y="640"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A5_to_B_2" layout:speciesGlyph="glyph_B_at_31" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="460" layout:y="640"/><layout:end layout:x="628" layout:y="640"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_A5_E5_to_AE5" layout:reaction="A5_E5_to_AE5">
            <layout:boundingBox><layout:position layout:x="186" layout:y="766"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_A5_E5_to_AE5_1" layout:speciesGlyph="glyph_A5_at_30" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="190" layout:y="770"/><layout:end layout:x="198.8" layout:y="656"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A5_E5_to_AE5_2" layout:speciesGlyph="glyph_E5_at_32" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="190" layout:y="770"/><layout:end layout:x="257.8" layout:y="819"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A5_E5_to_AE5_3" layout:speciesGlyph="glyph_AE5_at_33" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="190" layout:y="770"/><layout:end layout:x="248" layout:y="770"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_AE5_to_H5_E5" layout:reaction="AE5_to_H5_E5">
            <layout:boundingBox><layout:position layout:x="366" layout:y="766"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_AE5_to_H5_E5_1" layout:speciesGlyph="glyph_AE5_at_33" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="370" layout:y="770"/><layout:end layout:x="312" layout:y="770"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AE5_to_H5_E5_2" layout:speciesGlyph="glyph_H5_at_34" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="370" layout:y="770"/><layout:end layout:x="428" layout:y="770"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AE5_to_H5_E5_3" layout:speciesGlyph="glyph_E5_at_32" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="370" layout:y="770"/><layout:end layout:x="302.2" layout:y="819"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_A5_H5_to_AH5" layout:reaction="A5_H5_to_AH5">
            <layout:boundingBox><layout:position layout:x="336" layout:y="701"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_A5_H5_to_AH5_1" layout:speciesGlyph="glyph_A5_at_30" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="340" layout:y="705"/><layout:end layout:x="232" layout:y="654.9"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A5_H5_to_AH5_2" layout:speciesGlyph="glyph_H5_at_34" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="340" layout:y="705"/><layout:end layout:x="430.5" layout:y="754"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_A5_H5_to_AH5_3" layout:speciesGlyph="glyph_AH5_at_35" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="340" layout:y="705"/><layout:end layout:x="428" layout:y="705"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_AH5_to_B_H5" layout:reaction="AH5_to_B_H5">
            <layout:boundingBox><layout:position layout:x="566" layout:y="701"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_AH5_to_B_H5_1" layout:speciesGlyph="glyph_AH5_at_35" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="570" layout:y="705"/><layout:end layout:x="492" layout:y="705"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AH5_to_B_H5_2" layout:speciesGlyph="glyph_B_at_31" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="570" layout:y="705"/><layout:end layout:x="637.8" layout:y="656"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_AH5_to_B_H5_3" layout:speciesGlyph="glyph_H5_at_34" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="570" layout:y="705"/><layout:end layout:x="487.1" layout:y="754"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_H5_to_nothing" layout:reaction="H5_to_nothing">
            <layout:boundingBox><layout:position layout:x="566" layout:y="766"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_H5_to_nothing_1" layout:speciesGlyph="glyph_H5_at_34" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="570" layout:y="770"/><layout:end layout:x="492" layout:y="770"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E0_to_E1" layout:reaction="B_E0_to_E1">
            <layout:boundingBox><layout:position layout:x="976" layout:y="658"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_to_E1_1" layout:speciesGlyph="glyph_B_at_36" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="980" layout:y="662"/><layout:end layout:x="1188" layout:y="725.3"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_to_E1_2" layout:speciesGlyph="glyph_E0_at_37" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="980" layout:y="662"/><layout:end layout:x="952" layout:y="651.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E0_to_E1_3" layout:speciesGlyph="glyph_E1_at_38" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="980" layout:y="662"/><layout:end layout:x="1008" layout:y="651.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E1_to_E2" layout:reaction="B_E1_to_E2">
            <layout:boundingBox><layout:position layout:x="1096" layout:y="658"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E1_to_E2_1" layout:speciesGlyph="glyph_B_at_36" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1100" layout:y="662"/><layout:end layout:x="1193.7" layout:y="719"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E1_to_E2_2" layout:speciesGlyph="glyph_E1_at_38" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1100" layout:y="662"/><layout:end layout:x="1072" layout:y="651.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E1_to_E2_3" layout:speciesGlyph="glyph_E2_at_39" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1100" layout:y="662"/><layout:end layout:x="1128" layout:y="651.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E2_to_E3" layout:reaction="B_E2_to_E3">
            <layout:boundingBox><layout:position layout:x="1216" layout:y="658"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E2_to_E3_1" layout:speciesGlyph="glyph_B_at_36" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1220" layout:y="662"/><layout:end layout:x="1220" layout:y="719"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E2_to_E3_2" layout:speciesGlyph="glyph_E2_at_39" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1220" layout:y="662"/><layout:end layout:x="1192" layout:y="651.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E2_to_E3_3" layout:speciesGlyph="glyph_E3_at_40" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1220" layout:y="662"/><layout:end layout:x="1248" layout:y="651.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E3_to_E4" layout:reaction="B_E3_to_E4">
            <layout:boundingBox><layout:position layout:x="1336" layout:y="658"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E3_to_E4_1" layout:speciesGlyph="glyph_B_at_36" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1340" layout:y="662"/><layout:end layout:x="1246.3" layout:y="719"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E3_to_E4_2" layout:speciesGlyph="glyph_E3_at_40" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1340" layout:y="662"/><layout:end layout:x="1312" layout:y="651.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E3_to_E4_3" layout:speciesGlyph="glyph_E4_at_41" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1340" layout:y="662"/><layout:end layout:x="1368" layout:y="651.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="glyph_B_E4_to_E5" layout:reaction="B_E4_to_E5">
            <layout:boundingBox><layout:position layout:x="1456" layout:y="658"/><layout:dimensions layout:width="8" layout:height="8"/></layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E4_to_E5_1" layout:speciesGlyph="glyph_B_at_36" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1460" layout:y="662"/><layout:end layout:x="1252" layout:y="725.3"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E4_to_E5_2" layout:speciesGlyph="glyph_E4_at_41" layout:role="substrate">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1460" layout:y="662"/><layout:end layout:x="1432" layout:y="651.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="glyph_B_E4_to_E5_3" layout:speciesGlyph="glyph_E5_at_42" layout:role="product">
                <layout:curve><layout:listOfCurveSegments><layout:curveSegment xsi:type="LineSegment"><layout:start layout:x="1460" layout:y="662"/><layout:end layout:x="1488" layout:y="651.7"/></layout:curveSegment></layout:listOfCurveSegments></layout:curve>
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
            <layout:boundingBox><layout:position layout:x="891" layout:y="67"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A2_at_9_label" layout:graphicalObject="glyph_A2_at_9" layout:originOfText="A2">
            <layout:boundingBox><layout:position layout:x="1031" layout:y="67"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_at_10_label" layout:graphicalObject="glyph_B_at_10" layout:originOfText="B">
            <layout:boundingBox><layout:position layout:x="1491" layout:y="67"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E5_at_11_label" layout:graphicalObject="glyph_E5_at_11" layout:originOfText="E5">
            <layout:boundingBox><layout:position layout:x="1111" layout:y="262"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AE2_at_12_label" layout:graphicalObject="glyph_AE2_at_12" layout:originOfText="AE2">
            <layout:boundingBox><layout:position layout:x="1111" layout:y="197"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_H2_at_13_label" layout:graphicalObject="glyph_H2_at_13" layout:originOfText="H2">
            <layout:boundingBox><layout:position layout:x="1291" layout:y="197"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AH2_at_14_label" layout:graphicalObject="glyph_AH2_at_14" layout:originOfText="AH2">
            <layout:boundingBox><layout:position layout:x="1291" layout:y="132"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_I3_at_15_label" layout:graphicalObject="glyph_I3_at_15" layout:originOfText="I3">
            <layout:boundingBox><layout:position layout:x="31" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A3_at_16_label" layout:graphicalObject="glyph_A3_at_16" layout:originOfText="A3">
            <layout:boundingBox><layout:position layout:x="171" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_at_17_label" layout:graphicalObject="glyph_B_at_17" layout:originOfText="B">
            <layout:boundingBox><layout:position layout:x="631" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E5_at_18_label" layout:graphicalObject="glyph_E5_at_18" layout:originOfText="E5">
            <layout:boundingBox><layout:position layout:x="251" layout:y="542"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AE3_at_19_label" layout:graphicalObject="glyph_AE3_at_19" layout:originOfText="AE3">
            <layout:boundingBox><layout:position layout:x="251" layout:y="477"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_H3_at_20_label" layout:graphicalObject="glyph_H3_at_20" layout:originOfText="H3">
            <layout:boundingBox><layout:position layout:x="431" layout:y="477"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AH3_at_21_label" layout:graphicalObject="glyph_AH3_at_21" layout:originOfText="AH3">
            <layout:boundingBox><layout:position layout:x="431" layout:y="412"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_I4_at_22_label" layout:graphicalObject="glyph_I4_at_22" layout:originOfText="I4">
            <layout:boundingBox><layout:position layout:x="891" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A4_at_23_label" layout:graphicalObject="glyph_A4_at_23" layout:originOfText="A4">
            <layout:boundingBox><layout:position layout:x="1031" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_at_24_label" layout:graphicalObject="glyph_B_at_24" layout:originOfText="B">
            <layout:boundingBox><layout:position layout:x="1491" layout:y="347"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E5_at_25_label" layout:graphicalObject="glyph_E5_at_25" layout:originOfText="E5">
            <layout:boundingBox><layout:position layout:x="1111" layout:y="542"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AE4_at_26_label" layout:graphicalObject="glyph_AE4_at_26" layout:originOfText="AE4">
            <layout:boundingBox><layout:position layout:x="1111" layout:y="477"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_H4_at_27_label" layout:graphicalObject="glyph_H4_at_27" layout:originOfText="H4">
            <layout:boundingBox><layout:position layout:x="1291" layout:y="477"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AH4_at_28_label" layout:graphicalObject="glyph_AH4_at_28" layout:originOfText="AH4">
            <layout:boundingBox><layout:position layout:x="1291" layout:y="412"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_I5_at_29_label" layout:graphicalObject="glyph_I5_at_29" layout:originOfText="I5">
            <layout:boundingBox><layout:position layout:x="31" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A5_at_30_label" layout:graphicalObject="glyph_A5_at_30" layout:originOfText="A5">
            <layout:boundingBox><layout:position layout:x="171" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_at_31_label" layout:graphicalObject="glyph_B_at_31" layout:originOfText="B">
            <layout:boundingBox><layout:position layout:x="631" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E5_at_32_label" layout:graphicalObject="glyph_E5_at_32" layout:originOfText="E5">
            <layout:boundingBox><layout:position layout:x="251" layout:y="822"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AE5_at_33_label" layout:graphicalObject="glyph_AE5_at_33" layout:originOfText="AE5">
            <layout:boundingBox><layout:position layout:x="251" layout:y="757"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_H5_at_34_label" layout:graphicalObject="glyph_H5_at_34" layout:originOfText="H5">
            <layout:boundingBox><layout:position layout:x="431" layout:y="757"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AH5_at_35_label" layout:graphicalObject="glyph_AH5_at_35" layout:originOfText="AH5">
            <layout:boundingBox><layout:position layout:x="431" layout:y="692"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_at_36_label" layout:graphicalObject="glyph_B_at_36" layout:originOfText="B">
            <layout:boundingBox><layout:position layout:x="1191" layout:y="722"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E0_at_37_label" layout:graphicalObject="glyph_E0_at_37" layout:originOfText="E0">
            <layout:boundingBox><layout:position layout:x="891" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E1_at_38_label" layout:graphicalObject="glyph_E1_at_38" layout:originOfText="E1">
            <layout:boundingBox><layout:position layout:x="1011" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E2_at_39_label" layout:graphicalObject="glyph_E2_at_39" layout:originOfText="E2">
            <layout:boundingBox><layout:position layout:x="1131" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E3_at_40_label" layout:graphicalObject="glyph_E3_at_40" layout:originOfText="E3">
            <layout:boundingBox><layout:position layout:x="1251" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E4_at_41_label" layout:graphicalObject="glyph_E4_at_41" layout:originOfText="E4">
            <layout:boundingBox><layout:position layout:x="1371" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_E5_at_42_label" layout:graphicalObject="glyph_E5_at_42" layout:originOfText="E5">
            <layout:boundingBox><layout:position layout:x="1491" layout:y="627"/><layout:dimensions layout:width="58" layout:height="26"/></layout:boundingBox>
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
            <layout:boundingBox><layout:position layout:x="960" layout:y="55"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A2_to_B_label" layout:graphicalObject="glyph_A2_to_B" layout:originOfText="k_AB">
            <layout:boundingBox><layout:position layout:x="1290" layout:y="55"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A2_E5_to_AE2_label" layout:graphicalObject="glyph_A2_E5_to_AE2" layout:originOfText="k_AE">
            <layout:boundingBox><layout:position layout:x="1020" layout:y="222"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AE2_to_H2_E5_label" layout:graphicalObject="glyph_AE2_to_H2_E5" layout:originOfText="k_EH">
            <layout:boundingBox><layout:position layout:x="1200" layout:y="185"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A2_H2_to_AH2_label" layout:graphicalObject="glyph_A2_H2_to_AH2" layout:originOfText="k_AH">
            <layout:boundingBox><layout:position layout:x="1170" layout:y="120"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AH2_to_B_H2_label" layout:graphicalObject="glyph_AH2_to_B_H2" layout:originOfText="k_HB">
            <layout:boundingBox><layout:position layout:x="1400" layout:y="120"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_H2_to_nothing_label" layout:graphicalObject="glyph_H2_to_nothing" layout:originOfText="k_H0">
            <layout:boundingBox><layout:position layout:x="1400" layout:y="185"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_I3_to_A3_label" layout:graphicalObject="glyph_I3_to_A3" layout:originOfText="k_IA">
            <layout:boundingBox><layout:position layout:x="100" layout:y="335"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A3_to_B_label" layout:graphicalObject="glyph_A3_to_B" layout:originOfText="k_AB">
            <layout:boundingBox><layout:position layout:x="430" layout:y="335"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A3_E5_to_AE3_label" layout:graphicalObject="glyph_A3_E5_to_AE3" layout:originOfText="k_AE">
            <layout:boundingBox><layout:position layout:x="160" layout:y="502"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AE3_to_H3_E5_label" layout:graphicalObject="glyph_AE3_to_H3_E5" layout:originOfText="k_EH">
            <layout:boundingBox><layout:position layout:x="340" layout:y="465"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A3_H3_to_AH3_label" layout:graphicalObject="glyph_A3_H3_to_AH3" layout:originOfText="k_AH">
            <layout:boundingBox><layout:position layout:x="310" layout:y="400"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AH3_to_B_H3_label" layout:graphicalObject="glyph_AH3_to_B_H3" layout:originOfText="k_HB">
            <layout:boundingBox><layout:position layout:x="540" layout:y="400"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_H3_to_nothing_label" layout:graphicalObject="glyph_H3_to_nothing" layout:originOfText="k_H0">
            <layout:boundingBox><layout:position layout:x="540" layout:y="465"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_I4_to_A4_label" layout:graphicalObject="glyph_I4_to_A4" layout:originOfText="k_IA">
            <layout:boundingBox><layout:position layout:x="960" layout:y="335"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A4_to_B_label" layout:graphicalObject="glyph_A4_to_B" layout:originOfText="k_AB">
            <layout:boundingBox><layout:position layout:x="1290" layout:y="335"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A4_E5_to_AE4_label" layout:graphicalObject="glyph_A4_E5_to_AE4" layout:originOfText="k_AE">
            <layout:boundingBox><layout:position layout:x="1020" layout:y="502"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AE4_to_H4_E5_label" layout:graphicalObject="glyph_AE4_to_H4_E5" layout:originOfText="k_EH">
            <layout:boundingBox><layout:position layout:x="1200" layout:y="465"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A4_H4_to_AH4_label" layout:graphicalObject="glyph_A4_H4_to_AH4" layout:originOfText="k_AH">
            <layout:boundingBox><layout:position layout:x="1170" layout:y="400"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AH4_to_B_H4_label" layout:graphicalObject="glyph_AH4_to_B_H4" layout:originOfText="k_HB">
            <layout:boundingBox><layout:position layout:x="1400" layout:y="400"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_H4_to_nothing_label" layout:graphicalObject="glyph_H4_to_nothing" layout:originOfText="k_H0">
            <layout:boundingBox><layout:position layout:x="1400" layout:y="465"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_I5_to_A5_label" layout:graphicalObject="glyph_I5_to_A5" layout:originOfText="k_IA">
            <layout:boundingBox><layout:position layout:x="100" layout:y="615"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A5_to_B_label" layout:graphicalObject="glyph_A5_to_B" layout:originOfText="k_AB">
            <layout:boundingBox><layout:position layout:x="430" layout:y="615"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A5_E5_to_AE5_label" layout:graphicalObject="glyph_A5_E5_to_AE5" layout:originOfText="k_AE">
            <layout:boundingBox><layout:position layout:x="160" layout:y="782"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AE5_to_H5_E5_label" layout:graphicalObject="glyph_AE5_to_H5_E5" layout:originOfText="k_EH">
            <layout:boundingBox><layout:position layout:x="340" layout:y="745"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_A5_H5_to_AH5_label" layout:graphicalObject="glyph_A5_H5_to_AH5" layout:originOfText="k_AH">
            <layout:boundingBox><layout:position layout:x="310" layout:y="680"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_AH5_to_B_H5_label" layout:graphicalObject="glyph_AH5_to_B_H5" layout:originOfText="k_HB">
            <layout:boundingBox><layout:position layout:x="540" layout:y="680"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_H5_to_nothing_label" layout:graphicalObject="glyph_H5_to_nothing" layout:originOfText="k_H0">
            <layout:boundingBox><layout:position layout:x="540" layout:y="745"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E0_to_E1_label" layout:graphicalObject="glyph_B_E0_to_E1" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="950" layout:y="637"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E1_to_E2_label" layout:graphicalObject="glyph_B_E1_to_E2" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="1070" layout:y="637"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E2_to_E3_label" layout:graphicalObject="glyph_B_E2_to_E3" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="1190" layout:y="637"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E3_to_E4_label" layout:graphicalObject="glyph_B_E3_to_E4" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="1310" layout:y="637"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_E4_to_E5_label" layout:graphicalObject="glyph_B_E4_to_E5" layout:originOfText="k_plus">
            <layout:boundingBox><layout:position layout:x="1430" layout:y="637"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="glyph_B_to_nothing_label" layout:graphicalObject="glyph_B_to_nothing" layout:originOfText="k_B0">
            <layout:boundingBox><layout:position layout:x="720" layout:y="55"/><layout:dimensions layout:width="60" layout:height="14"/></layout:boundingBox>
          </layout:textGlyph>
        </layout:listOfTextGlyphs>
      </layout:layout>
    </layout:listOfLayouts>
  </model>
</sbml>
