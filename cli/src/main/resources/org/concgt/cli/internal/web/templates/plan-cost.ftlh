<#function span numbers><#return ui.n(numbers?min) + spanned?then((numbers?min == numbers?max)?then("", "–" + ui.n(numbers?max)), "+")></#function>
<#macro bar label wells most look text=ui.count(wells, "well")>
<div class="compared"><span>${label}</span> <b>${text}</b>
  <svg viewBox="0 0 100 4" preserveAspectRatio="none" aria-hidden="true"><rect class="${look}" height="4" width="${[0.8, 100 * wells / most]?max}"/></svg>
</div>
</#macro>
<#if !cost??>
<p class="quiet">Give your items, and the cost appears here. It follows your answers.</p>
<#else>
<#assign later = cost.goesOn || !cost.rounds?? cases = typical![] caseWells = cases?map(each -> each.wells)>
<#assign wells = caseWells?max!later?then(cost.allWells!cost.wells, cost.wells)>
<#assign most = [wells, cost.combinations]?max>
<#if caution??><p class="note caution">${caution}</p></#if>
<#if !cost.onPlates && !plates??><p class="note caution">Round 1 is too large to lay out on plates, so it gets no plate map and no worklists. Choose denser plates, more rounds or fewer items.</p></#if>
<dl class="totals">
  <div><dd id="wells">${ui.n(cost.wells)}</dd><dt>${(cost.wells == 1)?then("well", "wells")}<#if later><br>in round 1</#if></dt></div>
  <div><dd>${cost.transfers}</dd><dt>transfers<#if later><br>in round 1</#if></dt></div>
  <#if cases?has_content>
    <div><dd id="rounds">${span(cases?map(each -> each.rounds))}</dd><dt>rounds<br>typically</dt></div>
  <#else>
    <div><dd id="rounds">${cost.rounds???then((later && cost.rounds == 1)?then("1–2", ui.n(cost.rounds)), imported???then("1+", "?"))}</dd><dt>${later?then("rounds", "round")}<#if later && cost.rounds??><br>usually</#if></dt></div>
  </#if>
</dl>
<#if cases?has_content>
  <@bar "All rounds, typically" wells most "for" span(caseWells) + " wells"/>
<#else>
  <@bar (!later)?then("This plan", cost.allWells???then("All rounds, about", "Round 1")) wells most "for"/>
</#if>
<@bar "Testing every " + cost.combination cost.combinations most "held"/>
<p class="quiet">That would take ${cost.combinationTransfers} transfers.</p>
<#list cases>
<table class="typical">
  <thead><tr><th>If you find</th><th>Wells</th><th>Rounds</th></tr></thead>
  <#items as each><tr><td>${each.found}</td><td>${ui.n(each.wells)}</td><td>${each.rounds}</td></tr></#items>
</table>
</#list>
<ul class="remarks">
  <li>For ${problem}.</li>
  <li>A well holds ${cost.sizes}. Round 1 takes ${ui.count(plates!cost.plates, "plate")}.</li>
  <#if success??>
    <li><#if success?contains("%")>Chance of the right answer:<#elseif success?starts_with("goes on")>The plan<#else>Guarantee:</#if> ${success}.</li>
  </#if>
  <#list remarks as remark><li>${remark}</li></#list>
</ul>
</#if>
