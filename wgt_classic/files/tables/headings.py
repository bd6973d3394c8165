"""What a heading means, by its words in Portuguese, English or Spanish."""

import re
from collections.abc import Callable
from typing import NamedTuple

from wgt_classic.common.language import unaccented
from wgt_classic.files.read_options import FLEET_ROLES, PAIR_ROLES, POINT_ROLES
from wgt_classic.files.tables import units

Terms = frozenset[str]


def _any_of(text: str) -> Terms:
    return frozenset(text.split())


# Words that head labels, and not figures.
NAME = _any_of("name nome nombre")
CODE = _any_of("id code codigo cod")
NUMBER = _any_of("n no nr nro num nb number numero deg")  # "N°" is often typed with a degree sign
TYPE = _any_of("type tipo model modelo class classe category categoria")
VEHICLE = _any_of("vehicle veiculo vehiculo truck caminhao camion van lorry car carro veh")
PLATE = _any_of("plate placa registration reg matricula patente licence license vin")
STATUS = _any_of("status state situacao situacion estado")
CREW = _any_of("driver motorista conductor chofer")
PLACE = _any_of("ponto point punto node nodo cliente customer client local store loja tienda site")
PLACE |= _any_of("location localizacao ubicacion destination destino")
_OTHER_LABELS = _any_of("i index indice label stop parada unnamed")
_LABEL = NAME | CODE | TYPE | VEHICLE | PLATE | PLACE | _OTHER_LABELS

# Words that name a sheet, or a row.
DEPOT = _any_of("depot depots deposito depositos warehouse armazem almacen hub cd dc garage")
VEHICLES = _any_of("vehicles veiculos vehiculos trucks caminhoes camiones vans fleet frota flota")

TIME = _any_of(
    "min mins minutes minutos h hour hours hora horas sec secs seconds segundos "
    "time times tempo tempos tiempo tiempos date data fecha duration duracao shift turno jornada"
)
DEGREES = _any_of("deg degree degrees grau graus grado grados")
DISTANCE = (frozenset(units.LENGTHS) - {"m"}) | _any_of("distance distancia dist")
LONGER_THAN_A_DAY = _any_of("week weekly semana semanal month monthly mes mensal year anual annual")
CENTS = _any_of("ct cent cents centavos pence")
_MONEY = _any_of("eur usd brl gbp mxn euro euros reais dollars r")
COST = _MONEY | _any_of("cost costs custo custos costo coste price preco precio rate tarifa valor")
COST |= _any_of("toll tolls pedagio peaje fuel combustivel combustible")
POSTAL = _any_of("zip postal postcode cep plz area phone telefone telefono tel celular")

# Figures that are often kept in these tables, and that WGT has no use for.
BESIDE_VEHICLES = _any_of(
    "year ano speed velocidade velocidad length comprimento largo width largura ancho height "
    "altura axles eixos ejes range autonomia crew seats consumption consumo co plate placa stops "
    "paradas trips viagens viajes age idade drivers motoristas power potencia tank tanque battery "
    "bateria start end depot deposito lat latitude lon lng longitude x y odometer"
)
RANGE = _any_of("range autonomia autonomy alcance")
DAY = _any_of("shift turno jornada workday hours horas")
AT_MOST = _any_of("max maximum maximo maxima limit limite daily diaria diario day dia")
STOPS_OR_TRIPS = _any_of("stops paradas trips viagens viajes deliveries entregas")
FROM_OR_UNTIL = _any_of("from to until desde hasta ate start end inicio fim fin")
NO_LIMITS = _any_of("speed velocidade velocidad tare tara empty vazio")
BESIDE_POINTS = (TIME | COST | POSTAL | DISTANCE) | _any_of(
    "priority prioridade prioridad service servico ready due open close start end window janela "
    "earliest latest tw zone zona route rota day dia floor andar altitude revenue profit value"
)

_DAY = _any_of("day daily dia diario diaria trip viagem viaje route rota vehicle veiculo vehiculo")
_COUNT = _any_of("count quantidade quantity qty qtd qtde quant cantidad cant limit limite")
_FILLER = _any_of("of de do da dos del the max maximum maximo maxima total size owned na en in")
_FILLER |= _any_of("stock how many")
_LOAD_UNITS = frozenset(units.LOADS) - _any_of("g l lt un und unid units unidades box caixa caja")
_DESCRIPTION = TYPE | _any_of("description descricao descripcion status")
_UNIT_WORDS = (DISTANCE | _MONEY | TIME | DEGREES | _DAY | VEHICLES | frozenset(units.LOADS)) | (
    _any_of("m us unit per por text texto")
)
_PER_SHIFT = re.compile(r"(per|por|/)[ _]*(shift|turno|jornada)", re.IGNORECASE)


class Meaning(NamedTuple):
    role: str
    is_named: bool  # "Demand" names its role, and "Volume" only hints at it


class Vocabulary(NamedTuple):
    """A vocabulary has one kind of table's roles, their words, and the rule for hints."""

    roles: tuple[str, ...]
    names: dict[str, Terms]
    hint: Callable[[str], str | None]

    def meaning(self, heading: str) -> Meaning | None:
        heading = _PER_SHIFT.sub(" per day ", heading)
        everything, outside = words(heading), words(_without_brackets(heading))
        if outside & (TIME | _DESCRIPTION | _any_of("tank tanque battery bateria power potencia")):
            return None  # "Load time" and "Load type" are no loads
        if named := self._roles_named(outside, everything):
            return Meaning(named.pop(), is_named=True) if len(named) == 1 else None
        if everything & TIME:
            return None
        if named := self._roles_named(everything, everything):
            return Meaning(named.pop(), is_named=False) if len(named) == 1 else None
        role = self.hint(heading)
        return Meaning(role, is_named=False) if role else None

    def _roles_named(self, found: Terms, everything: Terms) -> set[str]:
        roles = {role for role, names in self.names.items() if found & names}
        if roles & {"x", "y"}:  # "y (latitude)" is in degrees
            return {role for role in ("lat", "lon") if everything & self.names[role]} or roles
        if roles == {"fixed"} and everything & DISTANCE:  # "fixed cost per km" could be either
            return {"fixed", "variable"}
        return roles


def words(heading: str) -> Terms:
    """Split a heading into words, in lower case and unaccented. CamelCase is taken apart."""
    bare = unaccented(heading.replace("°", " deg "))
    parts = re.findall("[A-Z]+(?![a-z])|[A-Z]?[a-z]+", bare)
    # A word such as CFixo or CapV is known whole, not by its parts.
    whole = {word.lower() for word in re.findall("[A-Za-z]+", bare)} & _KNOWN_WHOLE
    return frozenset(part.lower() for part in parts) | whole


def is_unit(cell: str) -> bool:
    """Whether the text is only a unit, such as "kg", "(R$/day)" or "EUR/100 km"."""
    if re.fullmatch(r"[(\[].*[)\]]", cell):
        return True
    has_other_digits = re.search(r"\d", re.sub(r"m3|\d+ ?(?=[a-z])", "", cell))
    return words(cell) <= _UNIT_WORDS and not has_other_digits


def is_label(found: Terms) -> bool:
    """Whether the heading is that of labels.

    "Store ID" and "Cliente" are, and "stop time" is not.
    """
    telling = found - _FILLER
    return bool(found & CODE) or (bool(telling) and telling <= _LABEL | NUMBER)


def is_depot(cell: str) -> bool:
    """Whether the name is that of a depot.

    "Depósito central" is, but "Depósito de Bebidas" is a shop.
    """
    found = words(cell) - _any_of("central main principal the")
    return bool(found) and found <= DEPOT


def _counts_vehicles(found: Terms) -> bool:
    """Whether the heading counts vehicles. "Nº de veículos" does, and "Nº do veículo" does not."""
    telling = found - _FILLER
    if telling & _COUNT:
        telling -= _LABEL
    return bool(telling) and telling <= NUMBER | VEHICLES | _COUNT | {"units", "unidades"}


def _without_brackets(heading: str) -> str:
    return re.sub(r"[(\[].*?[)\]]", " ", heading)


def _point_hint(heading: str) -> str | None:
    found = words(heading)
    amounts = _any_of("qty qtd qtde quant cantidad volume volumen volumes q units unidades dem")
    if found & (amounts | (_LOAD_UNITS - {"t"})) and not found & COST:
        return "demand"
    if "easting" in found:
        return "x"
    return "y" if "northing" in found else None


def _fleet_hint(heading: str) -> str | None:
    found = words(heading)
    is_priced = bool(found & (COST | CENTS | {"per", "por"}) or re.search("[$€£]", heading))
    burns_fuel = found & _any_of("l litres liters litros kwh")
    if is_priced and found & DISTANCE:
        return None if found & BESIDE_VEHICLES or burns_fuel else "variable"
    if (is_priced and found & _DAY) or found & _any_of("diaria aluguel alquiler rent hire"):
        return None if found & BESIDE_VEHICLES and not found & COST else "fixed"  # "stops per day"
    if _counts_vehicles(words(_without_brackets(heading))):
        return "available"
    loads = _any_of("carga load peso weight volume volumen q size") | _LOAD_UNITS
    return "capacity" if found & loads and not is_priced and not found & DISTANCE else None


def _pair_hint(heading: str) -> str | None:
    found = words(heading)
    if found & _any_of("i de start source src"):
        return "from"
    if found & _any_of("j ate end target dst"):
        return "to"
    return "distance" if found & _any_of("d m length comprimento") else None


POINTS = Vocabulary(
    POINT_ROLES,
    {
        "x": _any_of("x xcoord coordx"),
        "y": _any_of("y ycoord coordy"),
        "demand": _any_of(
            "demand demands demanda demandas p peso pesos carga load weight quantidade quantity"
        ),
        "lat": _any_of("lat latitude latitud"),
        "lon": _any_of("lon lng long longitude longitud"),
    },
    _point_hint,
)
FLEET = Vocabulary(
    FLEET_ROLES,
    {
        "capacity": _any_of(
            "capacity capacidade capacidad capacities capacidades capv cap capveic payload"
        ),
        "fixed": _any_of("fixed fix fixo fijo cfv cfixo cf fixedcost fixcost custofixo"),
        "variable": _any_of("variable variavel var cvv cvar cv variablecost custovariavel"),
        "available": _any_of(
            "available availability disponivel disponiveis disponible disponibles disponibilidade"
        ),
        "active": _any_of("active ativo activo"),
    },
    _fleet_hint,
)
PAIRS = Vocabulary(
    PAIR_ROLES,
    {
        "from": _any_of("from origin origem origen desde"),
        "to": _any_of("to destination destino dest para hasta"),
        "distance": DISTANCE,
    },
    _pair_hint,
)
_KNOWN_WHOLE = frozenset().union(*POINTS.names.values(), *FLEET.names.values())
