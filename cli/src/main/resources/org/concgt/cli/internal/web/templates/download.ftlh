<p class="actions">
  <#if format == "sheet"><a class="button primary" href="${link}&amp;show=1" target="_blank">Open to print</a></#if>
  <a class="button<#if format != 'sheet'> primary</#if>" id="download" href="${link}">Download</a>
</p>
<p class="quiet"><bdi>${file}</bdi></p>
<#list notes><ul class="remarks"><#items as note><li>${note}</li></#items></ul></#list>
