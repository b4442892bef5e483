<#assign names = {
  "sheet": "Sheet to print", "echo": "Echo", "tecan": "Tecan", "hamilton": "Hamilton", "biomek": "Biomek",
  "opentrons": "Opentrons table", "opentrons-py": "Opentrons protocol", "map": "Plate map", "wells": "Items of each well", "sources": "Source map",
  "matrix": "Matrix of 0 and 1", "pools": "List of pools", "layout": "Layout", "template": "Results template"}>
<#assign tables = ["map", "wells", "sources", "matrix", "pools", "layout", "template"]>
<#macro offer format><@ui.choice name="format" value=(format == "sheet")?then("", format) label=names[format]!format/></#macro>
<@ui.page title="Pipette" step="pipette" script="pipette">
<#-- The settings are the folder's, so an old address must not bring others back. -->
<@ui.answers "pipette" "experiment round format">
<#if plates?has_content><input type="hidden" name="every-setting" value="1"></#if>
<div class="headline">
  <div>
    <h2>Round ${it.round}: ${ui.count(cost.wells, "well")}, ${cost.transfers} transfers</h2>
    <p class="quiet">A well holds ${cost.sizes}.<#if controls> Fill the wells P with a mixture known to be positive, and N with a blank.</#if></p>
  </div>
  <p class="actions">
    <#if plates?has_content>
      <button type="button" id="to-downloads">Sheet and worklists ↓</button>
      <a class="button" href="${ui.link('hand')}">${begun?then("Go on by hand", "Pipette by hand")}</a>
    </#if>
    <a class="button primary" href="${ui.link('results')}">${it.tested?then("See the results", "Enter the results")} →</a>
  </p>
</div>
<#if madeElsewhere && plates?has_content>
  <p class="note">This plan was made elsewhere. Unless its file gave the wells, the pools go down the columns. If yours stand elsewhere, correct round-1/layout.csv in the experiment’s folder.</p>
</#if>
<#if plates?has_content>
<div class="beside">
  <@ui.plates plates "button"/>
  <aside class="panel" id="pool" aria-live="polite">
    <p class="quiet">Point at a well to see its items, or move with the arrow keys. Click to keep it in view.<#if plates[0].size == 96> The number in a well says how many it holds.</#if></p>
  </aside>
</div>

<h2 id="downloads" tabindex="-1">Sheet and worklists</h2>
<div class="beside">
  <div>
    <div class="chips" role="radiogroup" aria-label="Format">
      <h3>By hand</h3><@offer "sheet"/>
      <h3>For a robot</h3><#list formats?filter(each -> each != "sheet" && !tables?seq_contains(each)) as format><@offer format/></#list>
      <h3>Tables</h3><#list tables as format><@offer format/></#list>
    </div>
    <p class="quiet">No worklist was tried on an instrument: run it in a simulator or with water first.</p>
    <details id="bench">
      <summary>Volumes and labware</summary>
      <p class="quiet">They are kept with the experiment, and hold for every round and download.</p>
      <div class="fields">
        <@ui.field name="volume" placeholder="The usual" help="With its unit, such as 50 nL or 2.5 uL."/>
        <@ui.field name="increment" placeholder="The usual" help="25 nL for an Echo 525."/>
        <@ui.field name="well-capacity" placeholder="By the plate"/>
        <@ui.field name="source-volume" placeholder="By the plate" help="For all rounds, without the dead volume."/>
        <@ui.select "source-plate" {"": "Find out", "96": "96 wells", "384": "384 wells", "1536": "1536 wells"}/>
        <@ui.select "tips" {"": "For each transfer", "item": "For each item"}/>
        <@ui.select "robot" {"": "Find out", "ot-2": "OT-2", "flex": "Flex"}/>
        <@ui.field name="pipette" placeholder="By the volume" help="An Opentrons load name."/>
        <@ui.field name="source-labware" help="An Opentrons load name."/>
        <@ui.field name="dest-labware" help="An Opentrons load name."/>
      </div>
    </details>
  </div>
  <aside class="panel"><@ui.part "offer"/><@ui.error "general"/></aside>
</div>
<#else>
<p class="note">This round stands on no plates, since <#if it.byCommand>a command tests its pools<#else>it is too large for them</#if>. You can download the list of its pools.</p>
<input type="hidden" name="format" value="pools">
<@ui.part "offer"/><@ui.error "general"/>
</#if>
</@ui.answers>
</@ui.page>
