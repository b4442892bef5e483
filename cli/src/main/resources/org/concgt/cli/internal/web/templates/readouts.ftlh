<#if readouts?size gt 1>
<h2>Which of the file’s ${readouts?size} read-outs holds the results?</h2>
<div class="readouts">
  <#list readouts as each>
  <button type="button" id="readout-${each?index}" data-set="readout" value="${each?index}" aria-pressed="${each?index == chosen}">
    <#if each.map??>
    <svg viewBox="0 0 ${each.map.columns} ${each.map.rows}" aria-hidden="true">
      <#list each.map.cells as cell><rect class="${cell.shade}" x="${cell.x}.05" y="${cell.y}.05" width=".9" height=".9"/></#list>
    </svg>
    </#if>
    <b><bdi>${each.name}</bdi></b>
    <small><#if each.unreadable>cannot be read<#elseif each.map??>${each.map.range}</#if> (${each.place})</small>
  </button>
  </#list>
</div>
</#if>
