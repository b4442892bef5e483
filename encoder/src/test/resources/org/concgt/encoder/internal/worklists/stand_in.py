"""Runs a protocol against a strict stand-in for version 2.16 of the Opentrons protocol API.

It knows only the calls that a pooling protocol needs, and refuses what a robot would refuse or
what would spoil a pool. It prints a line of tab-separated fields for each event. Names are printed
as the hexadecimal digits of their UTF-8.
"""
import runpy
import sys
import types

SLOTS = {
    "OT-2": [str(slot) for slot in range(1, 12)],
    "Flex": [row + column for row in "ABCD" for column in "123"],
}
# The robot, the least and the most microlitres, and the sizes of tips that fit.
PIPETTES = {
    "p20_single_gen2": ("OT-2", 1, 20, [20]),
    "p300_single_gen2": ("OT-2", 20, 300, [300]),
    "p1000_single_gen2": ("OT-2", 100, 1000, [1000]),
    "flex_1channel_50": ("Flex", 5, 50, [50]),
    "flex_1channel_1000": ("Flex", 5, 1000, [50, 200, 1000]),
}
RACKS = {"OT-2": "opentrons_96_tiprack_%dul", "Flex": "opentrons_flex_96_tiprack_%dul"}
# The rows, the columns, and the microlitres to the brim.
PLATES = {
    "corning_96_wellplate_360ul_flat": (8, 12, 360),
    "corning_384_wellplate_112ul_flat": (16, 24, 112),
    "nest_96_wellplate_2ml_deep": (8, 12, 2000),
}


def require(condition, complaint):
    if not condition:
        raise RuntimeError(complaint)


def log(*fields):
    print(*fields, sep="\t")


class Well:
    def __init__(self, plate, name, room):
        self.plate, self.name, self.room = plate, name, room
        self.has_given = self.has_received = False

    def top(self, z=0):
        require(-3 <= z <= 3, "not near the top")
        return Top(self)

    def __str__(self):
        return self.plate.encode().hex() + "\t" + self.name


class Top:
    def __init__(self, well):
        self.well = well


class Rack:
    def __init__(self, name):
        self.name, self.tips = name, 96


class Pipette:
    def __init__(self, protocol, name, racks):
        robot, self._least, self._most, sizes = PIPETTES[name]
        require(robot == protocol._robot, "a pipette of another robot")
        fitting = {RACKS[robot] % size: size for size in sizes}
        self._tip_size = min(fitting[rack.name] for rack in racks)
        self._protocol, self._name, self._racks = protocol, name, racks
        self._has_tip, self._held, self._wetted = False, 0, set()

    def configure_for_volume(self, volume):
        require(self._protocol._robot == "Flex", "only a Flex has volume modes")
        require(not self._has_tip, "configured after the tip was taken")
        if self._name == "flex_1channel_50":
            self._least, self._most = (1, 30) if volume < 5 else (5, 50)

    def pick_up_tip(self):
        require(not self._has_tip, "a tip is on already")
        racks = [rack for rack in self._racks if rack.tips]
        require(racks, "out of tips")
        racks[0].tips -= 1
        self._has_tip, self._wetted = True, set()
        self._protocol._just_paused = False
        log("tip")

    def reset_tipracks(self):
        require(self._protocol._just_paused, "nobody was asked for new racks")
        require(not any(rack.tips for rack in self._racks), "racks were changed before their time")
        for rack in self._racks:
            rack.tips = 96

    def _dip(self, well):
        require(self._has_tip, "no tip")
        self._wetted.add(well)

    def aspirate(self, volume, well):
        self._dip(well)
        require(self._wetted == {well}, "the tip carries other liquid into a source")
        require(not well.has_received and self._held == 0, "mixed liquid is drawn")
        require(self._least <= volume <= min(self._most, self._tip_size), "volume out of range")
        self._held, self._source, well.has_given = volume, well, True

    def dispense(self, volume, place):
        require(self._has_tip and volume == self._held, "not what the tip holds")
        well = place.well if isinstance(place, Top) else place
        if well is place:
            self._dip(well)
        well.room -= volume
        require(well.room >= 0 and not well.has_given, "the well overflows, or is a source")
        self._held, self._target, well.has_received = 0, well, True
        log("move", self._source, well, volume)

    def blow_out(self, place):
        require(self._has_tip and self._held == 0, "nothing to blow out")
        require(place.well is self._target, "the rest goes into another well")

    def drop_tip(self):
        require(self._has_tip and self._held == 0, "no tip, or liquid is thrown away")
        require(self._protocol._has_trash, "no trash")
        self._protocol._in_trash += 1
        require(self._protocol._robot == "Flex" or self._protocol._in_trash <= 192, "the trash overflows")
        self._has_tip = False


class ProtocolContext:
    def __init__(self, robot):
        self._robot, self._free = robot, list(SLOTS[robot])
        self._has_trash, self._just_paused, self._pipettes = robot == "OT-2", False, {}
        self._in_trash = 0

    def load_trash_bin(self, location):
        require(self._robot == "Flex" and location[1] in "13", "no place for a trash bin")
        self._free.remove(location)
        self._has_trash = True

    def load_labware(self, load_name, location, label=None):
        self._free.remove(location)
        if "_tiprack_" in load_name:
            return Rack(load_name)
        rows, columns, room = PLATES[load_name]
        names = [chr(65 + row) + str(column + 1) for row in range(rows) for column in range(columns)]
        return {name: Well(label, name, room) for name in names}

    def load_instrument(self, instrument_name, mount, tip_racks):
        require(mount in ("left", "right") and mount not in self._pipettes, "no such free mount")
        self._pipettes[mount] = Pipette(self, instrument_name, tip_racks)
        log("pipette", self._robot, instrument_name)
        return self._pipettes[mount]

    def pause(self, msg):
        self._just_paused = True
        if "empty the trash" in msg.lower():
            self._in_trash = 0
        log("pause")

    def comment(self, msg):
        log("comment", msg.encode().hex())


def main(file):
    package = sys.modules["opentrons"] = types.ModuleType("opentrons")
    package.protocol_api = types.SimpleNamespace(ProtocolContext=ProtocolContext)
    protocol = runpy.run_path(file)
    require(all(isinstance(value, str) for value in protocol["metadata"].values()), "metadata")
    require("apiLevel" not in protocol["metadata"], "the API level is stated twice")
    require(set(protocol["requirements"]) == {"robotType", "apiLevel"}, "requirements")
    require(protocol["requirements"]["apiLevel"] == "2.16", "another API level")
    context = ProtocolContext(protocol["requirements"]["robotType"])
    protocol["run"](context)
    require(not any(pipette._has_tip for pipette in context._pipettes.values()), "a tip is left on")


main(sys.argv[1])
