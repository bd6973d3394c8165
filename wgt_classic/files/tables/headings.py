"""What a heading means, by its words in Portuguese, English or Spanish."""

import re
import unicodedata
from collections.abc import Callable
from typing import NamedTuple

Words = frozenset[str]


def _any_of(text: str) -> Words:
    return frozenset(text.split())


NAME = _any_of("name nome nombre")
LABEL = NAME | _any_of(
    "i id index indice code codigo cod ponto point punto node nodo cliente customer client local "
    "label vehicle veiculo vehiculo type tipo model modelo store loja tienda stop parada unnamed"
)
NUMBER = _any_of("n no nr nro num nb number numero")
DEPOT = _any_of("depot deposito warehouse armazem almacen hub cd dc")
# Figures that are kept beside a fleet's, and are plainly neither its numbers nor its costs.
UNRELATED = _any_of(
    "year ano speed velocidade velocidad length comprimento largo width largura ancho height "
    "altura axles eixos ejes range autonomia crew seats consumption consumo co plate placa "
    "stops paradas trips viagens viajes km distance distancia age idade drivers motoristas"
)
TIME = _any_of("time tempo tiempo hour hours hora horas h min minutes minutos date data fecha")
WEIGHTS = {
    **dict.fromkeys(("kg", "kgs", "kilos", "quilos"), "kg"),
    **dict.fromkeys(("t", "ton", "tons", "tonnes", "tonelada", "toneladas"), "t"),
    **dict.fromkeys(("lb", "lbs"), "lb"),
    **dict.fromkeys(("boxes", "caixas", "cajas", "cx"), "boxes"),
    **dict.fromkeys(("pallets", "paletes", "palets"), "pallets"),
    **dict.fromkeys(("litres", "liters", "litros"), "litres"),
}
DEGREES = _any_of("deg degree degrees grau graus grado grados")

DISTANCE = _any_of("km kms kilometre kilometer quilometro kilometro mile mi distance distancia")
_MONEY = _any_of("eur usd brl gbp mxn euro euros reais dollars")
_COST = _MONEY | _any_of("cost costs custo custos costo coste price preco precio rate tarifa valor")
_DAY = _any_of("day daily dia diario diaria trip viagem viaje vehicle veiculo vehiculo")
_VEHICLES = _any_of(
    "vehicles veiculos vehiculos trucks caminhoes camiones vans fleet frota flota units unidades"
)
_COUNT = _any_of("count quantidade quantity qty qtd qtde quant cantidad cant limit limite")
_FILLER = _any_of(
    "of de do da dos the max maximum maximo maxima total size owned na en in stock how many"
)
_UNITS = (DISTANCE | _MONEY | TIME | DEGREES | _DAY | _VEHICLES | frozenset(WEIGHTS)) | _any_of(
    "m l g r us un und unid unit per por text texto"
)


class Meaning(NamedTuple):
    rank: int  # a column that names its role outranks one that hints at it
    role: str


class Vocabulary(NamedTuple):
    names: dict[str, Words]
    hint: Callable[[Words, Words], str | None]  # from the words outside brackets, and from all

    def meaning(self, heading: str) -> Meaning | None:
        everything = words(heading)
        outside = words(re.sub(r"[(\[].*?[)\]]", " ", heading))
        for found in (outside, everything):
            roles = {role for role, names in self.names.items() if found & names}
            if roles & {"x", "y"}:  # degrees never pass for planar x and y
                roles = {r for r in ("lat", "lon") if everything & self.names[r]} or roles
            if found & TIME or (roles == {"fixed"} and everything & DISTANCE):
                return None
            if len(roles) == 1 and found is outside:
                return Meaning(2, roles.pop())
            if roles:
                return Meaning(1, roles.pop()) if len(roles) == 1 else None
        # A cost per 100 km is no cost per km.
        role = None if "100" in heading else self.hint(outside, everything)
        return Meaning(1, role) if role else None


def words(heading: str) -> Words:
    """Lower case and unaccented, with CamelCase taken apart."""
    bare = unaccented(heading.replace("°", " deg "))
    parts = re.findall("[A-Z]+(?![a-z])|[A-Z]?[a-z]+", bare)
    # A word such as CFixo or CapV is known whole, not by its parts.
    whole = {word.lower() for word in re.findall("[A-Za-z]+", bare)} & _KNOWN_WHOLE
    return frozenset(part.lower() for part in parts) | whole


def unaccented(text: str) -> str:
    return re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text))


def is_unit(cell: str) -> bool:
    return bool(re.fullmatch(r"[(\[].*[)\]]", cell)) or (
        words(cell) <= _UNITS and not re.search(r"\d", cell.replace("m3", ""))
    )


def is_label(found: Words) -> bool:
    named = found - _FILLER
    return bool(found & {"id", "code", "codigo", "cod"} or (named and named <= LABEL | NUMBER))


def counts_vehicles(found: Words) -> bool:
    """As "Nº de veículos" does; "Nº do veículo" and "pallet count" do not."""
    found -= _FILLER
    if found & _COUNT:
        found -= LABEL
    return bool(found) and found <= NUMBER | _VEHICLES | _COUNT | {"deg"}


def _point_hint(outside: Words, everything: Words) -> str | None:
    amounts = _any_of("qty qtd qtde quant cantidad volume volumen volumes q units unidades dem")
    if everything & (amounts | frozenset(WEIGHTS) - {"t"}) and not everything & _COST:
        return "demand"
    return "x" if "easting" in everything else "y" if "northing" in everything else None


def _fleet_hint(outside: Words, everything: Words) -> str | None:
    priced = everything & (_COST | {"r", "per", "por"})
    if priced and everything & DISTANCE and not everything & (UNRELATED - DISTANCE):
        return "variable"
    if (priced and everything & _DAY) or everything & _any_of("diaria aluguel alquiler rent hire"):
        return "fixed"
    if counts_vehicles(outside):
        return "available"
    loads = _any_of("carga load peso weight volume volumen q size") | frozenset(WEIGHTS)
    return "capacity" if everything & loads and not priced else None


POINTS = Vocabulary(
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
    {
        "capacity": _any_of("capacity capacidade capacidad capv cap capveic payload"),
        "fixed": _any_of("fixed fixo fijo cfv cfixo cf fixedcost custofixo"),
        "variable": _any_of("variable variavel var cvv cvar cv variablecost custovariavel"),
        "available": _any_of(
            "available availability disponivel disponiveis disponible disponibles disponibilidade"
        ),
    },
    _fleet_hint,
)
_KNOWN_WHOLE = frozenset().union(*POINTS.names.values(), *FLEET.names.values())
