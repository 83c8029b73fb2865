import { nameKey } from "@/lib/common/names";

/** What the name of a layer or a block says of its shapes. A "detail" is no part of the hall. */
export type Hint =
  | "detail"
  | "aisle"
  | "obstacle"
  | "column"
  | "dock"
  | "door"
  | "hall"
  | "fixed"
  | "department";

const AISLE =
  "aisl|aisles?|corridors?|gangways?|walkways?|hallways?|passages?|traffic|circulation|fahrwege?|verkehrs?\\p{L}*|transportwege?|(haupt|quer|mittel|neben|truck)?gang|gange|\\p{L}*gassen?|wege?|flure?|allees?|couloirs?|pasillos?|circulacion|corredor(es)?|circulacao|corsi[ae]|corridoi?o?|gangpad(en)?|korytarz\\p{L}*|komunika\\p{L}*|drog[ai]|alej\\p{L}*|ulick[ay]|chodb[ay]|koridor\\p{L}*|проезд\\p{L}*|проход\\p{L}*|коридор\\p{L}*|\\p{L}*(通道|过道|走廊|通路)|통로";
const OBSTACLE =
  "obstacles?|stair\\p{L}*|lifts?|elevators?|switch ?(room|gear)|substation|treppe\\p{L}*|aufzu\\p{L}*|schaltraum|trafo\\p{L}*|hindernis\\p{L}*|escaliers?|ascenseurs?|local electrique|escaleras?|ascensor(es)?|obstaculos?|escadas?|scal[ae]|ostacol[oi]|trap(pen\\p{L}*)?|schod\\p{L}*|klatka schodowa|rozdzielnia|rozvodna|przeszkod[ay]|prekazk[ay]|merdiven|лестниц\\p{L}*|лифт|\\p{L}*щитовая|препятстви[ея]|楼梯间?|电梯|配电[室房]|障碍物?|階段|계단";

/** In order: the first that fits counts, so "Verkehrsfläche" is an aisle and "A-AREA-GROS" the hall. */
const WORDS: [Hint, string][] = [
  [
    "detail",
    "title\\p{L}*|ttlb|frame|border|sheet|defpoints|dims?|dimensions?|grid|axis|axes|furn\\p{L}*|chairs?|eqpm|equip\\p{L}*|machines?|machinery|racks?|racking|roof|plan ?kopf|schriftfeld|\\p{L}*rahmen|bemassung|achsen?|raster|mobel|maschinen?|regale?|cartouche|cadre|mobili\\p{L}*|cajetin|maquinas?|maquinaria|macchin\\p{L}*|maszyny|stroje|оборудование|рамка|оси|размеры|设备|图框|轴线",
  ],
  ["aisle", AISLE],
  [
    "obstacle",
    `${OBSTACLE}|cores?|strs|evtr|shafts?|blocked|kerne?|schacht|sperr\\p{L}*|einbauten|noyaux?|nucleos?`,
  ],
  [
    "column",
    "cols?|colu?mns?|pillars?|piers?|stanchions?|\\p{L}*stue?tzen?|sae?ulen?|pfeiler|poteaux?|colonn[ae]s?|piliers?|columnas?|pilar(es)?|colunas?|pilastr[oi]|kolom(men)?|slupy?|sloupy?|pelare|kolon\\p{L}*|колонн[аы]|柱子?|기둥",
  ],
  [
    "dock",
    "docks?|gates?|loading|(roll|hallen|sektional|lade)?tore?|\\p{L}*rampen?|quais?|muelles?|anden(es)?|docas?|bai[ae]|bram[ay]|doki?|rampa|vrata|ворота|док|月台|码头|装卸\\p{L}*",
  ],
  ["door", "doors?|tue?r(en)?|portes?|puertas?|portas?|deur(en)?|drzwi|dvere|двер[ьи]|门"],
  [
    "hall",
    "hall|walls?|building|bldg|outline|otln|gross?|shell|perimeter|footprint|walkable\\p{L}*|halle|\\p{L}*wae?nde?|gebae?ude\\p{L}*|umriss|murs?|batiment|muros?|pared(es?)?|nave|edificio|mur[io]|capannone|muren|hala?|scian[ay]|steny|zdi|duvar\\p{L}*|стен[аы]|здание|墙体?|外墙|厂房|壁|벽",
  ],
  ["fixed", "fixe?d|monuments?|ortsfest|fixes?|fijos?"],
  [
    "department",
    "departments?|depts?|areas?|rooms?|spaces?|zones?|zonen|abteilung(en)?|\\p{L}*bereiche?|raume?|raeume|\\p{L}*flae?chen?|ateliers?|locaux|surfaces?|secteurs?|departamentos?|zonas?|seccion(es)?|setor(es)?|repart[oi]|aree|afdeling(en)?|ruimtes?|dzialy?|wydzialy?|stref[ay]|pomieszczeni[ae]|mistnosti?|oddeleni|участ(ок|ки)|помещени[ея]|зон[аы]|区域|车间|部门|房间",
  ],
];
const PATTERNS = WORDS.map(([hint, words]) => [hint, new RegExp(`(^| )(${words})( |$)`, "u")] as const);

/** Small letters without accents, with a space for all else. */
function wordsIn(name: string): string {
  return nameKey(name.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2"))
    .normalize("NFD")
    .replace(/(?<=[a-z])\p{M}/gu, "")
    .normalize("NFC")
    .replaceAll("ł", "l")
    .replace(/[^\p{L}]+/gu, " ")
    .trim();
}

/** A drawing has few names and very many shapes, so each reading makes its own table of them. */
export function hintFinder(): (name: string) => Hint | undefined {
  const hints = new Map<string, Hint | undefined>();
  return (name) => {
    if (!hints.has(name)) {
      // What came from another drawing has that one's name in front.
      const words = wordsIn(name.replace(/^.*(\$\d+\$|\|)/, ""));
      hints.set(name, PATTERNS.find(([, pattern]) => pattern.test(words))?.[0]);
    }
    return hints.get(name);
  };
}

export const saysFixed = (name: string) =>
  PATTERNS.some(([hint, pattern]) => hint === "fixed" && pattern.test(wordsIn(name)));

const WHICH =
  "(\\p{L}|main|cross|side|forklift|north|south|east|west|nord|sud|ost|principale?|central|главный)";
const onlyWord = (words: string) => new RegExp(`^(${WHICH} )?(${words})( ${WHICH})?$`, "u");
const [AISLE_LABEL, OBSTACLE_LABEL] = [onlyWord(AISLE), onlyWord(OBSTACLE)];

/** Only a label that says nothing else counts: "Lift assembly" is a department. */
export function roleOfLabel(label: string): "aisle" | "obstacle" | undefined {
  const words = wordsIn(label);
  return AISLE_LABEL.test(words) ? "aisle" : OBSTACLE_LABEL.test(words) ? "obstacle" : undefined;
}
