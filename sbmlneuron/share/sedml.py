"""SED-ML for the deterministic and the stochastic experiment.

It is built with lxml, because importing libsedml breaks libsbml. The tests check it with libsedml, in a child.
"""

from typing import Any

from lxml import etree
from lxml.builder import ElementMaker

from ..engines.tolerances import ABSOLUTE_TOLERANCE, MOST_STEPS, RELATIVE_TOLERANCE
from ..sbml.description import Description
from ..sbml.mathml import MATHML
from ..sbml.model import Model
from ..sbml.xml_text import to_text

SEDML = "http://sed-ml.org/sed-ml/level1/version3"
_MOST_CURVES = 30

sed = ElementMaker(namespace=SEDML, nsmap={None: SEDML})
math = ElementMaker(namespace=MATHML, nsmap={None: MATHML})


def algorithms_of(description: Description) -> dict[str, tuple[int, dict[int, object]]]:
    """KiSAO terms. CVODE and Gillespie's direct method are the two that both tellurium and COPASI take with events."""
    algorithms: dict[str, tuple[int, dict[int, object]]] = {}
    if not description.draws_input:
        algorithms["deterministic"] = (19, {209: RELATIVE_TOLERANCE, 211: ABSOLUTE_TOLERANCE, 415: MOST_STEPS})
    if description.usual_method == "ssa":
        algorithms["stochastic"] = (29, {488: description.seed % (2**31 - 1)})
    return algorithms


def _generator(task: str, name: str, model: Model) -> Any:
    variable = f"{task}_{name}_value"
    kind = "listOfSpecies/sbml:species" if name in model.species else "listOfParameters/sbml:parameter"
    target = f"/sbml:sbml/sbml:model/sbml:{kind}[@id='{name}']"
    source = {"symbol": "urn:sedml:symbol:time"} if name == "time" else {"target": target}
    listed = sed.listOfVariables(sed.variable(id=variable, taskReference=task, **source))
    return sed.dataGenerator(listed, math.math(math.ci(variable)), id=f"{task}_{name}", name=name)


def _plot(task: str, what: str, names: list[str]) -> Any:
    def curve(name: str) -> Any:
        axes = {"xDataReference": f"{task}_time", "yDataReference": f"{task}_{name}", "logX": "false", "logY": "false"}
        return sed.curve(id=f"{task}_{name}_curve", name=name, **axes)

    return sed.plot2D(
        sed.listOfCurves(*map(curve, names[:_MOST_CURVES])), id=f"{task}_{what}", name=f"{what.title()}, {task}"
    )


def sedml(model: Model, description: Description, sbml_namespace: str, model_file: str) -> str:
    weights, algorithms = list(description.roles.weights), algorithms_of(description)
    states = [each.roles.state for each in description.neurons if each.roles.state]
    reported = list(dict.fromkeys(["time", *weights, *states]))
    language = f"urn:sedml:language:sbml.level-3.version-{2 if 'version2' in sbml_namespace else 1}"
    span = {
        "initialTime": "0",
        "outputStartTime": "0",
        "outputEndTime": repr(description.duration),
        "numberOfPoints": str(description.timing.points - 1),
    }
    simulations, outputs = [], []
    for task, (algorithm, settings) in algorithms.items():
        listed = (
            sed.algorithmParameter(kisaoID=f"KISAO:{term:07}", value=str(value)) for term, value in settings.items()
        )
        method = sed.algorithm(sed.listOfAlgorithmParameters(*listed), kisaoID=f"KISAO:{algorithm:07}")
        simulations.append(sed.uniformTimeCourse(method, id=f"{task}_course", **span))
        columns = (
            sed.dataSet(id=f"{task}_{name}_column", label=name, dataReference=f"{task}_{name}") for name in reported
        )
        report = sed.report(sed.listOfDataSets(*columns), id=f"{task}_report", name=f"Time course, {task}")
        outputs += [_plot(task, "weights", weights), *([_plot(task, "state", states)] if states else []), report]
    root = ElementMaker(namespace=SEDML, nsmap={None: SEDML, "sbml": sbml_namespace}).sedML(
        sed.listOfSimulations(*simulations),
        # A model for each task: tellurium would otherwise start the second from where the first ended.
        sed.listOfModels(*(sed.model(id=f"{task}_model", language=language, source=model_file) for task in algorithms)),
        sed.listOfTasks(
            *(
                sed.task(id=task, modelReference=f"{task}_model", simulationReference=f"{task}_course")
                for task in algorithms
            )
        ),
        sed.listOfDataGenerators(*(_generator(task, name, model) for task in algorithms for name in reported)),
        sed.listOfOutputs(*outputs),
        level="1",
        version="3",
    )
    etree.indent(root)
    return to_text(root)
