"""Choose the task of an archive to run, build its model, and say what is left out.

SED-ML is read with lxml, because importing libsedml breaks libsbml.
"""

from dataclasses import asdict, dataclass, replace
from typing import Any

from ..errors import InputError, warn
from .description import Description
from .mathml import local_name
from .omex import Archive
from .record import read_description
from .sed_changes import apply_change, drop_empty_lists, shift_clock
from .sed_settings import LARGEST_SEED, TIME_COURSES, RunRequest, method_of, read_request
from .xml_text import parse_xml, to_text

_LONGEST_CHAIN = 50  # of models that are made from one another
_REMARKS = ("notes", "annotation")
_PLAIN_WORDS = {"why_no_method": "algorithm", "departures": "algorithm", "method": "algorithm"}
# As our own archives state them, so that they are no edit.
_WRITTEN_BY_US = {"relative_tolerance": 1e-8, "absolute_tolerance": 1e-12, "most_steps": 1_000_000}


@dataclass(frozen=True)
class _Model:
    location: str
    text: str
    is_changed: bool = False
    warnings: tuple[str, ...] = ()


class _SedFile:
    def __init__(self, archive: Archive, location: str) -> None:
        self.archive, self.location, self.name = archive, location, f"{location} in {archive.name}"
        self.root = parse_xml(archive.text(location), self.name, "SED-ML")
        if local_name(self.root) != "sedML":
            raise InputError(f"{self.name} is not SED-ML: its top element is <{local_name(self.root)}>.")
        self.models = {each.get("id"): each for each in _listed(self.root, "Models")}
        self.simulations = {each.get("id"): each for each in _listed(self.root, "Simulations")}
        self._built: dict[str | None, _Model] = {}

    def tasks(self) -> list["_Task"]:
        tasks = [
            _Task(
                self,
                f"{local_name(each)} '{each.get('id')}'",
                each.get("modelReference"),
                self.simulations.get(each.get("simulationReference")),
                is_plain=local_name(each) == "task",
            )
            for each in _listed(self.root, "Tasks")
        ]
        if tasks or len(self.models) > 1:
            return tasks
        model = next(iter(self.models), None)  # without tasks, the simulations can only mean this one
        return [_Task(self, f"simulation '{name}'", model, each) for name, each in self.simulations.items()]

    def model(self, name: str | None, waiting: tuple[str | None, ...] = ()) -> _Model:
        """`waiting` holds the models that are being made from this one."""
        if name in waiting or len(waiting) > _LONGEST_CHAIN:
            raise InputError(f"{self.name}: the model '{name}' is made from itself, or from too many others.")
        if name is None and not self.models:
            return _Model(location := self.archive.main_model(), self.archive.text(location))
        if name not in self.models:
            raise InputError(f"{self.name} refers to a model '{name}', which it does not define.")
        if name not in self._built:
            self._built[name] = self._changed(self._source_of(name, waiting), name, waiting)
        return self._built[name]

    def _source_of(self, name: str | None, waiting: tuple[str | None, ...]) -> _Model:
        source, language = (self.models[name].get(key, "").strip() for key in ("source", "language"))
        where = f"{self.name}: the model '{name}'"
        if language and "sbml" not in language.lower() and not language.lower().endswith(":xml"):
            raise InputError(f"{where} is in the language {language}. Only SBML can be run.")
        if source.startswith("#") or (source in self.models and source != name):
            return self.model(source.removeprefix("#"), (*waiting, name))
        if location := self.archive.find(source, self.location):
            return _Model(location, self.archive.text(location))
        missing = f"{where} comes from '{source}', which is not in the archive. Nothing is fetched."
        if len(self.archive.models) != 1 or "#" in source:
            raise InputError(missing)
        (location,) = self.archive.models
        instead = f"{missing} The archive's only model, {location}, is used instead."
        return _Model(location, self.archive.text(location), warnings=(instead,))

    def _changed(self, base: _Model, name: str | None, waiting: tuple[str | None, ...]) -> _Model:
        if not (changes := _listed(self.models[name], "Changes")):
            return base
        root = parse_xml(base.text, f"{base.location} in {self.archive.name}")

        def model_named(other: str | None) -> Any:
            if other is None or other.removeprefix("#") == name:
                return root
            return parse_xml(self.model(other.removeprefix("#"), (*waiting, name)).text, self.name)

        warnings = [note for change in changes for note in apply_change(root, change, model_named, self.name)]
        drop_empty_lists(root)
        return _Model(base.location, to_text(root), True, (*base.warnings, *warnings))


@dataclass(frozen=True, eq=False)
class _Task:
    file: _SedFile
    label: str
    model_id: str | None
    simulation: Any
    is_plain: bool = True  # not repeated, nor a fit

    @property
    def is_time_course(self) -> bool:
        return self.simulation is not None and local_name(self.simulation) in TIME_COURSES

    @property
    def method(self) -> str | None:
        return method_of(self.simulation) if self.is_time_course else None

    def model(self) -> _Model:
        return self.file.model(self.model_id)

    def request(self, description: Description | None) -> RunRequest:
        """For a model of ours, what only repeats the model's own settings is left to the model."""
        if self.simulation is None:
            raise InputError(f"{self.file.name}: the {self.label} refers to a simulation that is not defined.")
        request = read_request(self.simulation, self.file.name)
        if not description:
            return request
        usual = {
            "duration": description.duration,
            "points": description.timing.points,
            "seed": description.seed % LARGEST_SEED,
            **_WRITTEN_BY_US,
        }
        repeated: dict[str, Any] = {name: None for name, value in usual.items() if getattr(request, name) == value}
        return replace(request, **repeated)


def read_task(archive: Archive, method: str | None) -> tuple[str, str, RunRequest]:
    """The name and text of the model to run, and what is asked of the run."""
    tasks = _all_tasks(archive)
    runnable = [each for each in tasks if each.is_plain]
    if tasks and not runnable:
        raise InputError(f"{tasks[0].file.name}: the {tasks[0].label} cannot be run, and there is no plain task.")
    if not tasks:
        location = archive.main_model()
        return f"{location} in {archive.name}", archive.text(location), RunRequest()
    runnable = [each for each in runnable if each.is_time_course] or runnable
    runnable = [
        each for each in runnable if archive.rank[each.file.location] == archive.rank[runnable[0].file.location]
    ]
    if method is None and len(runnable) > 1 and (ours := _description_of(runnable[0].model(), archive)):
        method = ours.usual_method
    task = next((each for each in runnable if method and each.method == method), runnable[0])

    model = task.model()
    name, description = f"{model.location} in {archive.name}", _description_of(model, archive)
    request = task.request(description)
    for note in model.warnings:
        warn(note)
    _warn_of_others(task, [each for each in tasks if each is not task], description)
    if not request.initial_time:
        return name, model.text, request
    if description:
        raise InputError(
            f"{task.file.name}: initialTime is {request.initial_time:g}, but this model's input is timed from 0. "
            "To leave out the first rows, set outputStartTime instead."
        )
    root = parse_xml(model.text, name)
    shift_clock(root, request.initial_time, task.file.name)
    return name, to_text(root), request


def _listed(parent: Any, plural: str) -> list[Any]:
    return [each for each in parent.iterfind(f"{{*}}listOf{plural}/*") if local_name(each) not in _REMARKS]


def _all_tasks(archive: Archive) -> list[_Task]:
    tasks: list[_Task] = []
    for location in archive.sedml:
        try:
            found = _SedFile(archive, location).tasks()
        except InputError as error:
            if not tasks:
                raise
            warn(f"{error} That file is left out.")
            continue
        if not found:
            warn(f"{location} in {archive.name} has no task, so it is left out.")
        tasks += found
    return tasks


def _description_of(model: _Model, archive: Archive) -> Description | None:
    if "sbmlneuron" not in model.text:
        return None
    name = f"{model.location} in {archive.name}"
    root = parse_xml(model.text, name)
    return None if root.find("{*}model") is None else read_description(root, name)


def _warn_of_others(task: _Task, others: list[_Task], description: Description | None) -> None:
    def label(each: _Task) -> str:
        return each.label + (f" of {each.file.location}" if each.file is not task.file else "")

    differences = {other: _difference(task, other, description) for other in others}
    left_out = [f"the {label(other)} ({difference})" for other, difference in differences.items() if difference]
    if left_out:
        more = f"; and {len(left_out) - 5} more" if len(left_out) > 5 else ""
        warn(f"{task.file.name}: only the {task.label} is used. Left out: {'; '.join(left_out[:5])}{more}.")


def _difference(task: _Task, other: _Task, description: Description | None) -> str:
    """What is lost by not running `other`. In our own archives, which offer both methods, only an edit is."""
    if not other.is_plain:
        return "its ranges, changes and repeats are not followed"
    try:
        request, other_request, other_model = task.request(description), other.request(description), other.model()
    except InputError as error:
        return f"it cannot be followed: {str(error).removeprefix(f'{other.file.name}: ').rstrip('.')}"
    if not other.is_time_course:
        return f"a {local_name(other.simulation)}"
    as_we_wrote = bool(description) and not other_model.is_changed and other_model.location == task.model().location
    ours, unasked = asdict(request), asdict(RunRequest())
    names = [] if as_we_wrote or other_model.text == task.model().text else ["model"]
    for name, value in asdict(other_request).items():
        if value != ours[name] and not (description and (name == "method" or value == unasked[name])):
            names.append(_PLAIN_WORDS.get(name, name.replace("_", " ")))
    if not names:
        return ""
    hint = f"; see --method {other.method}" if other.method and other.method != task.method else ""
    return f"it differs in its {', '.join(dict.fromkeys(names))}{hint}"
