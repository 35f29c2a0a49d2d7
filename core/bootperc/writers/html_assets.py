"""The CSS and JavaScript that the HTML writer copies into its files, character for character."""

from bootperc.pages.palette import PAPER

SERIF = "'Libertinus Serif', 'Times New Roman', Times, 'Liberation Serif', 'Nimbus Roman', serif"

# A browser builds tall brackets, large signs and italic letters from a mathematics font, and many
# machines have none. So formulas use an ordinary font, and these rules do that work instead. The
# classes are given in `mathml`.
MATHS_STYLE = f""".bootperc math {{ font-family: {SERIF}; font-size: 1.05em; font-weight: inherit }}
.bootperc mi {{ text-transform: none }}
.bootperc .letter {{ font-style: italic; padding-right: .04em }}
.bootperc .script {{ font-size: max(.72em, var(--least-type, 0px)) }}
.bootperc msub > .script {{ transform: translateY(.15em) }}
.bootperc msup > .script {{ transform: translateY(.15em) }}
.bootperc .large {{ font-size: 1.15em }}
.bootperc [display=block] .large {{ font-size: 1.9em }}
.bootperc .tall {{ transform: scaleY(2.3) }}
.bootperc .radical {{ transform: scaleY(1.3) }}
.bootperc .radicand {{ border-top: .05em solid; padding: .12em .1em 0 }}
.bootperc mfrac > * {{ padding: .15em .1em }}
"""

# The CSS of every page. Each rule is confined to the class "bootperc", so that the page can be
# pasted into another, or shown in a notebook. The class "small" holds pages that share a row, and
# "statement", "instance" and "note" are the roles of paragraphs.
STYLE = f"""
.bootperc {{ padding: 1.5rem; font: 15px/1.5 system-ui, sans-serif;
  color: {PAPER.foreground}; background: {PAPER.background} }}
.bootperc h1 {{ font-size: 1.3em; margin: 0; break-after: avoid }}
.bootperc h2 {{ font-size: 1em; margin: 0; break-after: avoid }}
.bootperc p {{ margin: .3em 0; overflow-wrap: anywhere }}
.bootperc section {{ max-width: 100%; break-inside: avoid; margin-bottom: 2em }}
.bootperc .small {{ display: flex; flex-wrap: wrap; gap: 0 2em }}
.bootperc .exhibits {{ display: flex; flex-wrap: wrap; gap: .5em 2em; align-items: flex-start }}
.bootperc figure {{ margin: 0; max-width: 100%; text-align: center; break-inside: avoid }}
.bootperc svg {{ max-width: 100%; height: auto; vertical-align: middle }}
.bootperc code {{ font: .9em/1.4 ui-monospace, Menlo, Consolas, monospace; color: inherit;
  background: none }}
.bootperc .formula {{ overflow-x: auto; overflow-y: hidden; flex: none; padding: .3em 0 }}
.bootperc mtd {{ padding: .2em 0 }}
.bootperc table {{ border-collapse: collapse; white-space: nowrap }}
.bootperc tr > * {{ padding: 0 .6em; font-weight: normal }}
.bootperc th {{ color: {PAPER.muted}; border-bottom: 1px solid }}
.bootperc .marked {{ color: {PAPER.warning} }}
.bootperc .bar {{ height: .7em; background: {PAPER.tiles[0]} }}
.bootperc .statement {{ font-weight: 600; break-after: avoid }}
.bootperc .instance::before {{ content: "▸ "; color: {PAPER.tiles[0]} }}
.bootperc .definition {{ padding-left: .6em; border-left: .2em solid {PAPER.tiles[0]} }}
.bootperc .item {{ margin-left: 1em; text-indent: -.6em }}
.bootperc .item::before {{ content: "• "; color: {PAPER.tiles[0]} }}
.bootperc .caption {{ text-align: center }}
.bootperc .note {{ color: {PAPER.muted} }}
.bootperc .key {{ color: {PAPER.muted}; font-size: max(.7em, 12px) }}
.bootperc .key span {{ display: inline-block; margin-right: 1em }}
.bootperc .key svg {{ width: 1em; height: 1em; vertical-align: -.15em }}
{MATHS_STYLE}"""
