<#if columns??>
<p class="quiet">The first rows, under what each column is taken for. Change a role that is wrong.</p>
<div class="roles" tabindex="0" role="group" aria-label="The roles of the columns">
<table>
  <thead>
    <tr>
    <#list columns as column>
      <td><select name="role" id="role-${column?counter}" aria-label="Role of column ${column?counter}, ${column.head}"<#if (column.stated!column.found!"unused") != "unused"> class="used"</#if>>
        <option value="">${(column.found!"find out")?replace("-", " ")}</option>
        <#list offered as role><option value="${column?counter}=${role}"<#if role == column.stated!""> selected</#if>>${role?replace("-", " ")}</option></#list>
      </select></td>
    </#list>
    </tr>
    <#if headed><tr><#list columns as column><th scope="col"><bdi>${column.head}</bdi></th></#list><#if more gt 0><td class="quiet">${ui.n(more)} more</td></#if></tr></#if>
  </thead>
  <#list rows as row>
    <tr<#if row.role??> class="quiet"</#if>><#list row.cells as cell><td><bdi>${cell}</bdi></td></#list><#if row.role??><td>(${row.role})</td></#if></tr>
  </#list>
</table>
</div>
</#if>
