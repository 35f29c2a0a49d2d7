"""The CSS and JavaScript that the HTML writer copies into its files, character for character."""

from bootperc.pages.palette import PAPER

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
.bootperc math {{ font-size: 1.1em; font-family: 'Latin Modern Math', 'STIX Two Math',
  'Cambria Math', math }}
.bootperc .formula {{ overflow-x: auto; overflow-y: hidden; flex: none; padding: .3em 0 }}
.bootperc mtd {{ padding: .2em 0 }}
.bootperc table {{ border-collapse: collapse; white-space: nowrap }}
.bootperc tr > * {{ padding: 0 .6em; font-weight: normal }}
.bootperc th {{ color: {PAPER.muted}; border-bottom: 1px solid }}
.bootperc .marked {{ color: {PAPER.warning} }}
.bootperc .bar {{ height: .7em; background: {PAPER.tiles[0]} }}
.bootperc .statement {{ font-weight: 600; break-after: avoid }}
.bootperc .instance::before {{ content: "▸ "; color: {PAPER.tiles[0]} }}
.bootperc .note {{ color: {PAPER.muted} }}
.bootperc .key {{ color: {PAPER.muted}; font-size: max(.7em, 12px) }}
.bootperc .key span {{ display: inline-block; margin-right: 1em }}
.bootperc .key svg {{ width: 1em; height: 1em; vertical-align: -.15em }}
"""

# The further CSS of slides. Each `section` fills the window but for the footer and the controls,
# and its pictures stretch to the room that its text leaves. In print, or in a browser with no
# scripts, all the slides show one beneath another.
SLIDE_STYLE = f"""
* {{ box-sizing: border-box }}
body {{ margin: 0 }}
.bootperc {{ padding: 2vmin 4vmin 0; font-size: clamp(15px, 2.8vmin, 30px); line-height: 1.35 }}
.bootperc section:not([hidden]) {{ display: flex; flex-direction: column; margin: 0;
  min-height: calc(98dvh - 76px) }}
.bootperc .exhibits {{ flex: 1; flex-wrap: nowrap; justify-content: center; align-items: stretch }}
.bootperc figure {{ flex: 1; min-width: 0; display: flex; flex-direction: column }}
.bootperc figure svg {{ flex: 1 1 0; width: 100%; height: 0; min-height: 20vh }}
.bootperc .exhibits:not(:has(figure)) {{ flex: none; margin: .5em 0 }}
.bootperc .table {{ font-size: .9em; overflow-x: auto }}
.bootperc .formula {{ font-size: 1.15em }}
.bootperc .key {{ text-align: center }}
.bootperc footer {{ height: 20px; font-size: 12px; overflow: hidden; color: {PAPER.muted} }}
nav:not([hidden]) {{ position: sticky; bottom: 0; display: flex; align-items: center; gap: .8em;
  height: 54px; background: inherit }}
nav input {{ flex: 1; min-width: 0; accent-color: {PAPER.tiles[0]} }}
button {{ font: inherit; width: 56px; height: 44px; cursor: pointer; color: inherit;
  background: none; border: 1px solid {PAPER.muted}; border-radius: .3em }}
button[aria-disabled=true] {{ opacity: .35; cursor: default }}
@media (max-aspect-ratio: 4/5) {{ .bootperc .exhibits {{ flex-direction: column }} }}
@media print {{
  .bootperc section[hidden] {{ display: flex; flex-direction: column; min-height: 90vh }}
  nav {{ display: none !important }}
}}
"""

# Shows one slide at a time, and hides the rest. The buttons, the slider and the keys all call
# `show`. The slide's number, counted from 0, is kept in the address as "#3", so that it can be
# linked to. The space bar is left alone while a button has the focus, since it presses the button.
SLIDE_SCRIPT = """
const slides = document.querySelectorAll("section"), last = slides.length - 1;
const [back, slider, next] = document.querySelectorAll("nav > *");
let shown = 0;
function show(at) {
  shown = slider.value = Math.max(0, Math.min(at, last));
  slides.forEach((slide, each) => { slide.hidden = each !== shown; });
  back.setAttribute("aria-disabled", shown === 0);
  next.setAttribute("aria-disabled", shown === last);
  try { history.replaceState(null, "", "#" + shown); } catch { /* a sandboxed frame refuses */ }
}
const follow = () => show(parseInt(location.hash.slice(1)) || 0);
back.onclick = () => show(shown - 1);
next.onclick = () => show(shown + 1);
slider.oninput = () => show(+slider.value);
addEventListener("hashchange", follow);
addEventListener("keydown", event => {
  const moves = {ArrowRight: 1, PageDown: 1, " ": 1, ArrowLeft: -1, PageUp: -1,
    End: last, Home: -last};
  const presses = event.key === " " && event.target.tagName === "BUTTON";
  if (!(event.key in moves) || presses || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  show(shown + moves[event.key]);
});
document.querySelector("nav").hidden = false;
follow();
"""
