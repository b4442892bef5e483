<#macro bar label wells most look>
<div class="compared"><span>${label}</span> <b>${ui.count(wells, "well")}</b>
  <svg viewBox="0 0 100 4" preserveAspectRatio="none" aria-hidden="true"><rect class="${look}" height="4" width="${[0.8, 100 * wells / most]?max}"/></svg>
</div>
</#macro>
<#if !cost??>
<p class="quiet">Give your items, and the cost appears here. It follows your answers.</p>
<#else>
<#assign later = (cost.rounds!2) gt 1 wells = later?then(cost.allWells!cost.wells, cost.wells) most = [wells, cost.combinations]?max>
<dl class="totals">
  <div><dd id="wells">${ui.n(cost.wells)}</dd><dt>${(cost.wells == 1)?then("well", "wells")}<#if later><br>in round 1</#if></dt></div>
  <div><dd>${cost.transfers}</dd><dt>transfers<#if later><br>in round 1</#if></dt></div>
  <div><dd>${cost.rounds???then(ui.n(cost.rounds), "?")}</dd><dt>${later?then("rounds", "round")}<#if later && cost.rounds??><br>usually</#if></dt></div>
</dl>
<@bar label=(!later)?then("This plan", cost.allWells???then("All rounds, about", "Round 1")) wells=wells most=most look="for"/>
<@bar "Testing every " + cost.combination cost.combinations most "held"/>
<p class="quiet">That would take ${cost.combinationTransfers} transfers.</p>
<ul class="remarks">
  <li>For ${problem}.</li>
  <li>A well holds ${cost.sizes}.</li>
  <#if success??><li>${success?contains("%")?then("Chance of the right answer", "Guarantee")}: ${success}.</li></#if>
  <#list remarks as remark><li>${remark}</li></#list>
</ul>
</#if>
