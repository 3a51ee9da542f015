<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model metaid="mine" id="mine" name="mine at rest (N = 3)">
    <notes><body xmlns="http://www.w3.org/1999/xhtml">
        <h1>mine at rest (N = 3)</h1>
        <h2>Settings</h2>
        <ul>
          <li>Model: mine</li>
          <li>Channels, N: 3</li>
          <li>Input: none</li>
          <li>Duration: 2 s</li>
          <li>Parameters: as in the file, with bolus = 10</li>
          <li>History: Trained on FB1: boli at 4, 2, 2 Hz, drawn with seed 1: 2 s in roadrunner, by rate equations. The initial weights are their means from 1 to 2 s.</li>
          <li>Made by: sbmlneuron 0.1.0</li>
        </ul>
        <h2>How to run it</h2>
        <p>Run a time course from 0 to 2 s, and plot the weights x, y, z. What the neuron has learned is their mean over the last 50% of the run. It has no input yet.</p>
        <p>Roles: the inputs are a, b, c; the state is S; the learning signal is S.</p>
        <p style="font-size:xx-small;color:grey">A copy of the roles, for tools that drop annotations. Keep it. sbmlneuron record: PDNI2VGLR3NTADH4CXBOPBLBU7UQG67MUHUL26YLRKAITGKYQUWLSFE5NQ3MRP4X SRRCPR26BRYWQDJZ4TMNP2QQPFANTHUISOF2C6UF2UFVJD5INLVLM3RKYWDNREJX MRYICDAIHDIHHHFGMFAL4GDE4HPATSU5YTRI4RTETGMJEIU336FIY6RGTHZYGHWC 4S6ZKR3WDAWHHPIZGGE3Q4FUPPLWUF75MST3NKI3JNZPIVBSF2GJGZHSBKGXBF53 VCWNFGO4WG76PXQNX3MOGI7HSK3JS5P4ZIRNYMNAL5BE7JZM7JJ32XS3Y4PJGOCV O2MTKBFCNYISJPJK5KR66HSSJQRJ6HU2GV6U5W6IDWYUFQQTLEK5ZEL7WA4J32BR JM5DB7M5FDWK3XFKN3ZBIPK2UTVJX5KXAX7DREOMMVENHGTOIIU7DN6SYAMEHIUM LB5O6Y5C5U2GNYELKFHDYL5KNWNFYZMMFZEJS4XBIR2QIHVJZOLT5X3M6BJXBS7O WA53SPON2G6KF62BSG6BUQ2CFRPBS62MR6Q5B62IPOQ2PMNJ43MJKKLET52QXS4W IK3UZIZARHZNLXFHI2RDNG5N6OSK3XDYPJLZZ6FFM6OKJDZ4I66UWEVTSU35KG5D DK6IGGHAY737MFKUSQBRIUB75CT3FAU7D4X5AMM6AOOJ35DAAVAF6W2BAILYAI3W HSCUB7ACXMFWQNYEXLJ5YVFK4GWSO7OLRFBQ654TAIZID5HEDADMFEHAYBYYAFRE DJTZ2PJLUWTW2FVWXEXJ7IRWLAKUX465AINM2JTSMXQGWA2X66DZD3JDWO5KVTB7 57RT6TBWULR3FHZWC54TFXONFADBU5X2CPEYZN37H7WEUEA end</p>
      </body></notes>
    <annotation><sbmlneuron:experiment xmlns:sbmlneuron="urn:sbmlneuron:experiment">{"format_version": 2, "version": "0.1.0", "model": "mine", "name": "mine", "summary": "", "citation": "", "departures": [], "preset": "", "m": null, "variant": {}, "settings": {"bolus": 10.0}, "roles": {"inputs": ["a", "b", "c"], "weights": ["x", "y", "z"], "state": "S", "signal": "S", "level": 3.44, "plasticity": [], "needs": [], "threshold": null, "reserves": [], "shows_order": true, "labels": [], "timing": {"frequency": 2.0, "delay": 0.0047, "jitter": 0.0001, "beat": 0.08, "response": 0.1, "close_up": 0.6, "duration": 100.0, "points": 10001, "averaged": 0.5}}, "unit": "", "advice": "", "bolus": "bolus", "input": "none", "phases": [], "expected": null, "encoding": "named", "input_end": 2.0, "input_seed": 1, "at_start": {}, "duration": 2.0, "seed": 1, "title": "", "author": "", "history": ["Trained on FB1: boli at 4, 2, 2 Hz, drawn with seed 1: 2 s in roadrunner, by rate equations. The initial weights are their means from 1 to 2 s."], "trained_on": [{"name": "FB1", "start": 0.0, "frequencies": [4.0, 2.0, 2.0], "correlated": [], "delay": 0.0047, "jitter": 0.0001, "pairing": 1.0, "beat": 0.08}], "members": []}</sbmlneuron:experiment></annotation>
    <listOfCompartments>
      <compartment sboTerm="SBO:0000410" id="default_compartment" spatialDimensions="3" size="1" constant="true"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="a" compartment="default_compartment" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="b" compartment="default_compartment" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="c" compartment="default_compartment" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="x" compartment="default_compartment" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false" initialAmount="2.47150113630649"/>
      <species id="y" compartment="default_compartment" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false" initialAmount="0.375209646786627"/>
      <species id="z" compartment="default_compartment" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false" initialAmount="1.10380052779212"/>
      <species id="S" compartment="default_compartment" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species sboTerm="SBO:0000247" id="tick" name="tick" compartment="default_compartment" initialAmount="1" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Drives the clock reaction, and takes no part in the neuron</p></notes>
      </species>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="k_in" value="100" constant="true"/>
      <parameter id="k_leak" value="100" constant="true"/>
      <parameter id="k_learn" value="2" constant="true"/>
      <parameter id="k_forget" value="0.3" constant="true"/>
      <parameter sboTerm="SBO:0000002" id="bolus" name="bolus" value="10" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Size of one bolus</p></notes>
      </parameter>
      <parameter sboTerm="SBO:0000153" id="k_clock" name="k_clock" value="10000" constant="true">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">Clock reaction that makes Gillespie solvers notice events</p></notes>
      </parameter>
    </listOfParameters>
    <listOfReactions>
      <reaction id="_J0" reversible="false">
        <listOfReactants>
          <speciesReference species="a" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> k_in </ci>
              <ci> a </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="_J1" reversible="false">
        <listOfReactants>
          <speciesReference species="b" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> k_in </ci>
              <ci> b </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="_J2" reversible="false">
        <listOfReactants>
          <speciesReference species="c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> k_in </ci>
              <ci> c </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="_J3" reversible="false">
        <listOfReactants>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> k_leak </ci>
              <ci> S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="_J4" reversible="false">
        <listOfReactants>
          <speciesReference species="a" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="x" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> k_learn </ci>
              <ci> a </ci>
              <ci> S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="_J5" reversible="false">
        <listOfReactants>
          <speciesReference species="b" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="y" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> k_learn </ci>
              <ci> b </ci>
              <ci> S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="_J6" reversible="false">
        <listOfReactants>
          <speciesReference species="c" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="z" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> k_learn </ci>
              <ci> c </ci>
              <ci> S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="_J7" reversible="false">
        <listOfReactants>
          <speciesReference species="x" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> k_forget </ci>
              <ci> x </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="_J8" reversible="false">
        <listOfReactants>
          <speciesReference species="y" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> k_forget </ci>
              <ci> y </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="_J9" reversible="false">
        <listOfReactants>
          <speciesReference species="z" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> k_forget </ci>
              <ci> z </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="tick_to_tick" name="tick_to_tick" reversible="false">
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
  </model>
</sbml>
