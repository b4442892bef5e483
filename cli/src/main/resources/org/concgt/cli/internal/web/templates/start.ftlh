<@ui.page "Find the few that matter, in few wells">
<p class="lead">Mix your items into overlapping pools, test each pool once, and learn which items make the assay positive, even if they work only together.</p>
<@ui.answers>
<div class="ways">
  <a class="way primary" href="plan"><b>Plan an experiment</b><span>Start from your list of items.</span></a>
  <a class="way" href="plan?import=1"><b>Import a plan</b><span>Use pools that another tool made.</span></a>
  <button type="button" class="way" data-task="example"><b>Try an example</b><span>A simulator stands in for the lab.</span></button>
</div>
<@ui.error "general"/>
<h2>Experiments</h2>
<#list experiments>
<ul class="experiments">
  <#items as each>
  <li class="${each.tone}">
    <div><b><bdi>${each.title}</bdi></b><#if each.simulated!false> <span class="tag">simulated</span></#if><small>${each.problem}</small><#if each.history??><small>${each.history} <a href="${each.stated}" aria-label="Details of ${each.title}">Details</a></small></#if></div>
    <span class="status">${each.badge}</span>
    <#if each.link??><a href="${each.link}">${each.step}&nbsp;→</a></#if>
  </li>
  </#items>
</ul>
<#else>
<p>There are none yet. The example shows the whole way, from the pools to the report.</p>
</#list>
<#list aside>
<details>
  <summary>Put aside (${aside?size})</summary>
  <ul class="experiments"><#items as name><li><b><bdi>${name}</bdi></b><button type="button" data-task="move" data-with="move=restore&amp;experiment=${name?url}">Restore</button></li></#items></ul>
</details>
</#list>
</@ui.answers>
<p class="quiet">Each experiment is a folder in <bdi>${root}</bdi>. Nothing leaves this computer.</p>
</@ui.page>
