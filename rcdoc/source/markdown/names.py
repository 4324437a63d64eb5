"""Which words make a line, a list or a table into input, where it could also be prose.

They are the names of format 1, and are never added to: a newer name would capture the prose of a stored file.
A newer field is known by its value too, in `outline.py`.
"""

from rcdoc.fields.diagnostics import nearest
from rcdoc.fields.field import key_of

_NEARLY = 0.8
_KEYS = """
D actualflangewidth aggregate aggregatesize allowablebearingpressure analysis arrangement asc ast axialforce axialload
axialtension b bardiameters bars barsize barsizes barsperface beamspacing bearingcapacity bearingwidth bendingmoment
bentends bf bm bottombars bottomsteel braced breadth bw clearcover clearheight clearspan clearspans column
columnconcrete columnsize compressionbars compressioncover compressionsteel concrete concretegrade corners cover
crackwidth d d' deadload deadloadfactor deflection depth designaxialload designhoggingmoment designmethod designmoment
designmomentx designmomenty designshear designtension designtorsion df dia diameter discontinuousedges
distributionbars distributionsteel dl dowels d’ d′ earthquake effectivecover effectivedepth effectiveflangewidth
effectivelength effectivespan endconditions ends exposure exposurecondition factoredaxialforce factoredaxialload
factoredaxialtension factoredbendingmoment factoredbm factoredhoggingmoment factoredload factoredmoment
factoredmomentx factoredmomenty factoredmx factoredmy factoredp factoredsf factoredshear factoredshearforce
factoredsupportmoment factoredtensileforce factoredtension factoredtorque factoredtorsion factoredtwistingmoment fck
ff finish finishes fire firerating fireresistance flangedepth flangethickness flangewidth floorfinish from fy fyv
going gradeofconcrete gradeofsteel height helix hoggingmoment imposedload imposedloadfactor landing landings
landingsspan lateralties le leff leftoverhang length links linksteel liveload liveloadfactor ll longbars
longitudinalbars longtopbars mainbars mainsteel method modularratio moment momentx momenty mu muhogging mux muy mx my
nominalcover overalldepth oversize p plansize pu redistribution reinforcement rightoverhang rise riser
safebearingcapacity sbc selfweight serviceaxialforce serviceaxialload serviceaxialtension servicebendingmoment
servicebm servicehoggingmoment serviceload servicemoment servicemomentx servicemomenty servicemx servicemy servicep
servicesf serviceshear serviceshearforce servicesupportmoment servicetensileforce servicetension servicetorque
servicetorsion servicetwistingmoment sf shape shear shearforce shortbars shorttopbars sidebars sidefacebars sigmacbc
sigmast size slabthickness span spanning spans spiral steel steelgrade stirrup stirrups stirrupsteel support
supportmoment supports supportwidth tensileforce tension tensionbars tensionsteel thickness ties topbars topsteel
torque torsion totaldepth tread tu twistingmoment ultimateaxialload ultimatehoggingmoment ultimateload ultimatemoment
ultimatemomentx ultimatemomenty ultimateshear ultimatetension ultimatetorsion unfactoredaxialload
unfactoredhoggingmoment unfactoredmoment unfactoredmomentx unfactoredmomenty unfactoredshear unfactoredtension
unfactoredtorsion unsupportedlength vu waist waistthickness webwidth width wind windorearthquake workingaxialload
workinghoggingmoment workingload workingmoment workingmomentx workingmomenty workingshear workingtension
workingtorsion
"""
_FORMAT_1 = frozenset(_KEYS.split())


def is_field_name(name: str) -> bool:
    return key_of(name) in _FORMAT_1


def is_nearly_a_field_name(name: str) -> bool:
    key = key_of(name)
    return key in _FORMAT_1 or (len(key) > 3 and nearest(key, _FORMAT_1, _NEARLY) is not None)
